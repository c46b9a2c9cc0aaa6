import { basename, dirname, resolve } from 'node:path';
import { CannotRun } from '../../model/cannot-run.js';
import { isRepository } from '../../workspace/git.js';
import { openWorkspace, type Workspace } from '../../workspace/workspace.js';
import { withLock } from '../../workspace/write.js';
import { writeTogether } from '../../workspace/write-together.js';
import { pick } from '../../text/pick.js';
import type { Language } from './manifests.js';
import { outcomeOf, type Change, type Outcome } from './outcome.js';
import { plan } from './plan.js';
import { newRecord, RECORD_FILE, SERVICE_NAME } from './record.js';
import { render } from './render.js';
import { detectRuntime, type TypedVersions } from './runtime.js';
import { refuseClosedGates, selectCapabilities } from './select.js';
import type { Service } from './service.js';
import { gitStep, installStep, runSteps } from './steps.js';

export interface CreateRequest {
  cwd: string;
  /** As typed. Its last part names the service. */
  folder: string;
  language: Language;
  architecture?: string;
  capabilities: string[];
  module?: string;
  versions: TypedVersions;
  git: boolean;
  install: boolean;
  dryRun?: boolean;
  onStep?: (command: string) => void;
}

/** What a folder may hold and still count as empty. */
const LEFT_ALONE = ['.git', '.claude', '.DS_Store'];

export const serviceName = (cwd: string, folder: string): string => basename(resolve(cwd, folder));

function openFolder(cwd: string, folder: string): Workspace {
  return openWorkspace(cwd, openWorkspace(resolve(cwd, folder)).cwd);
}

/** Why a service cannot be created in this folder, if it cannot. */
export function faultOfFolder(cwd: string, folder: string): string | undefined {
  const name = serviceName(cwd, folder);
  if (!folder.trim() || !SERVICE_NAME.test(name)) {
    return `"${folder.trim() && name}" cannot name a service; use lower-case letters, digits and hyphens, as in order-service.`;
  }
  const workspace = openFolder(cwd, folder);
  if (workspace.kindOf('') === 'file') return `${folder} is a file; choose another name.`;
  if (workspace.kindOf(RECORD_FILE))
    return `${folder} is a service already; run \`specgraph scaffold add\` in it, or choose another name.`;
  return workspace.names('').some((entry) => !LEFT_ALONE.includes(entry))
    ? `${folder} is not empty; choose another name, or an empty folder.`
    : undefined;
}

function isInRepository({ cwd, root }: Workspace): boolean {
  const folder = openWorkspace(cwd, root);
  return folder.kindOf('') || root === dirname(root)
    ? isRepository(folder)
    : isInRepository(openWorkspace(cwd, dirname(root)));
}

/** The module path that a service gets, if its language has one. */
export function moduleOf({ id, adapter }: Language, name: string, typed?: string): string | undefined {
  if (typed !== undefined && !adapter.packages)
    throw new CannotRun(`--module names a Go module, and this service is in ${id}; add --language go.`);
  return adapter.packages?.moduleFor(name, typed);
}

async function planService(workspace: Workspace, request: CreateRequest): Promise<Change> {
  const { language, architecture: wanted = language.default_architecture } = request;
  const name = serviceName(request.cwd, request.folder);
  const module = moduleOf(language, name, request.module);
  const architecture = pick('architecture', wanted, language.architectures);
  const runtime = await detectRuntime(language, request.versions);
  const selected = selectCapabilities(language, request.capabilities);
  refuseClosedGates(language, selected, runtime);

  const service: Service = { name, module, language, architecture, runtime, example: true };
  const added = [language.base, ...selected.map(({ feature }) => feature)];
  const parts = added.map((capability) => render(capability, service));
  const planned = plan(service, () => undefined, [], parts);
  const capabilities = selected.map(({ feature }) => feature.id);
  planned.files.set(
    RECORD_FILE,
    newRecord({ name, language: language.id, architecture: architecture.id, capabilities }),
  );
  const steps = [
    gitStep(request.git, isInRepository(workspace)),
    installStep(workspace, language, request.install),
  ];
  return { service, selected, added, plan: planned, steps };
}

/** `scaffold new`. A step that fails leaves the files, which are whole without it. */
export async function createService(request: CreateRequest): Promise<Outcome> {
  const { cwd, folder, dryRun, onStep } = request;
  const workspace = openFolder(cwd, folder);
  return withLock(
    workspace.root,
    async () => {
      const fault = faultOfFolder(cwd, folder);
      if (fault) throw new CannotRun(fault);
      const change = await planService(workspace, request);
      const outcome = outcomeOf(workspace, change, dryRun);
      if (dryRun) return outcome;
      await writeTogether(workspace, change.plan.files);
      await runSteps(
        workspace,
        change.steps,
        `the files of ${folder} are written, so finish there by hand`,
        onStep,
      );
      return outcome;
    },
    dryRun,
  );
}
