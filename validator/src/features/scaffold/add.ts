import { CannotRun } from '../../model/cannot-run.js';
import { folderOf } from '../../model/paths.js';
import type { Workspace } from '../../workspace/workspace.js';
import { withLock } from '../../workspace/write.js';
import { writeTogether } from '../../workspace/write-together.js';
import { pick } from '../../text/pick.js';
import type { Need } from './adapters/adapter.js';
import { loadLanguage } from './catalog.js';
import type { Capability, Language } from './manifests.js';
import { outcomeOf, type Change, type Outcome } from './outcome.js';
import { plan, refuse } from './plan.js';
import { readRecord, RECORD_FILE, textOf, withCapabilities, type ScaffoldRecord } from './record.js';
import { render, type Rendered } from './render.js';
import { detectRuntime, type TypedVersions } from './runtime.js';
import { refuseClosedGates, selectCapabilities } from './select.js';
import type { Service } from './service.js';
import { installStep, runSteps } from './steps.js';

export interface AddRequest {
  capabilities: string[];
  versions: TypedVersions;
  install: boolean;
  dryRun?: boolean;
  onStep?: (command: string) => void;
}

function requireRecord(workspace: Workspace): ScaffoldRecord {
  const record = readRecord(workspace);
  if (record) return record;
  throw new CannotRun(
    `This project has no ${RECORD_FILE}; run this inside a service made by \`specgraph scaffold new\`.`,
  );
}

/** Whether the project has it, or will have once the `coming` files are written. */
function isMet(
  { path, declared }: Need,
  workspace: Workspace,
  coming: Map<string, string>,
  source: string,
): boolean {
  if (!declared) return coming.has(path) || workspace.kindOf(path) === 'file';
  const isBeside = (file: string): boolean => folderOf(file) === path && file.endsWith(source);
  return [...coming.keys(), ...workspace.files(path)]
    .filter(isBeside)
    .some((file) => declared.as.test(coming.get(file) ?? workspace.read(file).text ?? ''));
}

/** Renders with the example feature or, if the user has removed it, without; code that could not compile is refused. */
function renderAdded(workspace: Workspace, added: Capability[], service: Service): Rendered[] {
  const parts = added.map((capability) => render(capability, service));
  const coming = new Map(parts.flatMap(({ files }) => [...files]));
  for (const { capability, needs } of parts) {
    const missing = needs.find((need) => !isMet(need, workspace, coming, service.language.modules.source));
    if (!missing) continue;
    if (service.example) return renderAdded(workspace, added, { ...service, example: false });
    const where = workspace.display(missing.path);
    throw missing.declared
      ? refuse(
          `${capability.id} uses ${missing.declared.name}, which no file in ${where} declares`,
          'restore it',
        )
      : refuse(`${capability.id} imports ${where}, which is missing`, 'restore the file');
  }
  return parts;
}

/** The record cannot tell: it is written before the install, which may have been skipped or cut short. */
function lacksPackages(workspace: Workspace, { adapter, install }: Language, wanted: Capability[]): boolean {
  const [manifest = '', receipt = ''] = [adapter.manifest, install.receipt].map((path) =>
    workspace.kindOf(path) ? workspace.read(path).text : undefined,
  );
  return wanted
    .flatMap(({ dependencies }) => Object.keys(dependencies))
    .some((name) => adapter.awaitsInstall(name, manifest, receipt));
}

async function openService(
  workspace: Workspace,
  record: ScaffoldRecord,
  versions: TypedVersions,
): Promise<Service> {
  const language = loadLanguage(record.language);
  const architecture = pick('architecture', record.architecture, language.architectures);
  const manifest = textOf(workspace, language.adapter.manifest);
  if (manifest === undefined) throw refuse(`${language.adapter.manifest} is missing`, 'restore the file');
  const { module, version } = language.adapter.read(manifest);
  const runtime = await detectRuntime(language, versions, version);
  return { name: record.name, module, language, architecture, runtime, example: true };
}

async function planAddition(workspace: Workspace, request: AddRequest): Promise<Change> {
  const record = requireRecord(workspace);
  const service = await openService(workspace, record, request.versions);
  const { language } = service;
  const capabilitiesOf = (names: string[]): Capability[] =>
    selectCapabilities(language, names).map(({ feature }) => feature);

  const had = capabilitiesOf(record.capabilities);
  const selected = selectCapabilities(language, [...record.capabilities, ...request.capabilities]);
  const fresh = selected.filter(({ feature }) => !had.includes(feature));
  refuseClosedGates(language, fresh, service.runtime);

  const added = fresh.map(({ feature }) => feature);
  const present = [language.base, ...had].map((capability) => render(capability, service));
  const planned = plan(
    service,
    (path) => textOf(workspace, path),
    present,
    renderAdded(workspace, added, service),
  );
  const ids = selected.map(({ feature }) => feature.id);
  // Last, so that an addition that is cut short among its writes is not yet on record, and can be run again.
  if (added.length)
    planned.files.set(RECORD_FILE, withCapabilities(textOf(workspace, RECORD_FILE) ?? '', ids));

  const repeated = capabilitiesOf(request.capabilities.filter((id) => record.capabilities.includes(id)));
  const installs =
    planned.files.has(language.adapter.manifest) ||
    added.some(({ dependencies }) => Object.keys(dependencies).length) ||
    (request.install && lacksPackages(workspace, language, repeated));
  const steps = installs ? [installStep(workspace, language, request.install)] : [];
  return { service, selected, added, plan: planned, steps };
}

/** `scaffold add`. If a write or the install fails, every file is put back. */
export async function addCapabilities(workspace: Workspace, request: AddRequest): Promise<Outcome> {
  return withLock(
    workspace.root,
    async () => {
      const change = await planAddition(workspace, request);
      const outcome = outcomeOf(workspace, change, request.dryRun);
      if (request.dryRun) return outcome;
      const { install, adapter } = change.service.language;
      await writeTogether(workspace, change.plan.files, {
        touches: [install.lockfile, adapter.manifest],
        run: (interrupted) =>
          runSteps(
            workspace,
            change.steps,
            'nothing was changed, so try again or pass --no-install',
            request.onStep,
            interrupted,
          ),
      });
      return outcome;
    },
    request.dryRun,
  );
}
