import { compareText } from '../../model/collections.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Resolved } from '../../model/resolve.js';
import type { Capability } from './manifests.js';
import type { Plan } from './plan.js';
import type { Service } from './service.js';
import { suggestionsFor, type Suggestion } from './select.js';

export interface Step {
  name: 'git' | 'install';
  command: string;
  status: 'done' | 'planned' | 'skipped';
  reason?: string;
}

/** What `new` or `add` did, or with `dryRun` would do. */
export interface Outcome {
  dryRun: boolean;
  name: string;
  /** The service's folder, from the working folder. */
  path: string;
  language: string;
  /** The version that the code was written for. */
  runtime: { name: string; version: string };
  /** Of a Go service. */
  module?: string;
  architecture: string;
  /** `chain` leads from what was asked for to this capability. */
  capabilities: { name: string; added: boolean; chain: string[] }[];
  files: { path: string; change: 'create' | 'edit' }[];
  steps: Step[];
  notes: string[];
  suggestions: Suggestion[];
  /** Commands to run in the service's folder. */
  nextSteps: string[];
}

export interface Change {
  service: Service;
  selected: Resolved<Capability>[];
  added: Capability[];
  plan: Plan;
  steps: Step[];
}

/** Call it before writing, while the disk still tells new files from edited ones. */
export function outcomeOf(workspace: Workspace, change: Change, dryRun = false): Outcome {
  const { service, selected, added, plan, steps } = change;
  const { name, module, language, architecture, runtime } = service;
  const leftToInstall = steps.filter(
    (step) => step.name === 'install' && step.status === 'skipped' && !step.reason,
  );
  return {
    dryRun,
    name,
    path: workspace.display(''),
    language: language.id,
    runtime: { name: language.runtime.name, version: runtime.version },
    module,
    architecture: architecture.id,
    capabilities: selected.map(({ feature, chain }) => ({
      name: feature.id,
      added: added.includes(feature),
      chain,
    })),
    files: [...plan.files.keys()]
      .sort(compareText)
      .map((path) => ({ path: workspace.display(path), change: workspace.kindOf(path) ? 'edit' : 'create' })),
    steps: steps.map((step) => (step.status === 'planned' && !dryRun ? { ...step, status: 'done' } : step)),
    notes: plan.notes,
    suggestions: suggestionsFor(language, selected),
    nextSteps: added.length
      ? [
          ...leftToInstall.map(({ command }) => command),
          ...added.flatMap(({ next_steps }) => next_steps),
          ...language.next_steps,
        ]
      : [],
  };
}
