import { CannotRun } from '../../model/cannot-run.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withLock } from '../../workspace/write.js';
import { writeTogether } from '../../workspace/write-together.js';
import { pick } from '../../text/pick.js';
import { loadLanguage } from './catalog.js';
import type { Capability } from './manifests.js';
import { outcomeOf, type Change, type Outcome } from './outcome.js';
import { PACKAGE_FILE } from './package-json.js';
import { plan } from './plan.js';
import { readRecord, RECORD_FILE, textOf, withCapabilities, type ScaffoldRecord } from './record.js';
import { render, type Rendered, type Service } from './render.js';
import { runtimeOf } from './runtime.js';
import { refuseClosedGates, selectCapabilities } from './select.js';
import { installStep, runSteps } from './steps.js';

export interface AddRequest {
  capabilities: string[];
  node: string;
  install: boolean;
  dryRun?: boolean;
  onStep?: (command: string) => void;
}

export function requireRecord(workspace: Workspace): ScaffoldRecord {
  const record = readRecord(workspace);
  if (record) return record;
  throw new CannotRun(
    `This project has no ${RECORD_FILE}; run this inside a service made by \`specgraph scaffold new\`.`,
  );
}

/** Renders with the example feature or, if the user has removed it, without; code that could not compile is refused. */
function renderAdded(workspace: Workspace, added: Capability[], service: Service): Rendered[] {
  const parts = added.map((capability) => render(capability, service));
  const isThere = (path: string): boolean =>
    workspace.kindOf(path) === 'file' || parts.some(({ files }) => files.has(path));
  for (const { capability, imports } of parts) {
    const missing = [...imports].find((path) => !isThere(path));
    if (!missing) continue;
    if (service.example) return renderAdded(workspace, added, { ...service, example: false });
    throw new CannotRun(
      `${capability.id} imports ${workspace.display(missing)}, which is missing, so nothing was changed; restore the file.`,
    );
  }
  return parts;
}

function planAddition(workspace: Workspace, request: AddRequest): Change {
  const record = requireRecord(workspace);
  const language = loadLanguage(record.language);
  const architecture = pick('architecture', record.architecture, language.architectures);
  const runtime = runtimeOf(language, request.node);
  const service: Service = { name: record.name, language, architecture, runtime, example: true };

  const had = selectCapabilities(language, record.capabilities).map(({ feature }) => feature);
  const selected = selectCapabilities(language, [...record.capabilities, ...request.capabilities]);
  const fresh = selected.filter(({ feature }) => !had.includes(feature));
  refuseClosedGates(language, fresh, runtime);

  const added = fresh.map(({ feature }) => feature);
  const present = [language.base, ...had].map((capability) => render(capability, service));
  const planned = plan(
    language,
    (path) => textOf(workspace, path),
    present,
    renderAdded(workspace, added, service),
  );
  const ids = selected.map(({ feature }) => feature.id);
  if (added.length)
    planned.files.set(RECORD_FILE, withCapabilities(textOf(workspace, RECORD_FILE) ?? '', ids));
  const steps = planned.files.has(PACKAGE_FILE) ? [installStep(workspace, language, request.install)] : [];
  return { service, selected, added, plan: planned, steps };
}

/** `scaffold add`. If a write or the install fails, every file is put back. */
export async function addCapabilities(workspace: Workspace, request: AddRequest): Promise<Outcome> {
  return withLock(workspace.root, async () => {
    const change = planAddition(workspace, request);
    const outcome = outcomeOf(workspace, change, request.dryRun);
    if (request.dryRun) return outcome;
    await writeTogether(workspace, change.plan.files, {
      touches: [change.service.language.install.lockfile],
      run: () =>
        runSteps(
          workspace,
          change.steps,
          'nothing was changed, so try again or pass --no-install',
          request.onStep,
        ),
    });
    return outcome;
  });
}
