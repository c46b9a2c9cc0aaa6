import { addCapabilities } from '../../features/scaffold/add.js';
import { loadLanguage } from '../../features/scaffold/catalog.js';
import { createService, type CreateRequest } from '../../features/scaffold/create.js';
import { offerOf } from '../../features/scaffold/offer.js';
import { readRecord } from '../../features/scaffold/record.js';
import { CannotRun } from '../../model/cannot-run.js';
import { openWorkspace } from '../../workspace/workspace.js';
import { printResult, tell } from '../output.js';
import { addedText, createdText, offerText } from './text.js';

export interface ListFlags {
  format: string;
  language?: string;
}

export interface AddFlags {
  format: string;
  node?: string;
  go?: string;
  install: boolean;
  dryRun?: boolean;
}

export interface NewFlags extends ListFlags, AddFlags {
  module?: string;
  arch?: string;
  cap?: string[];
  yes?: boolean;
  git: boolean;
}

const DEFAULT_LANGUAGE = 'typescript';

const onStep = (command: string): void => (process.stderr.isTTY ? tell(`Running ${command}`) : undefined);

function mayAsk(name: string | undefined, flags: NewFlags): boolean {
  const isTerminal = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
  const isComplete = name !== undefined && flags.arch !== undefined && flags.cap !== undefined;
  return isTerminal && !isComplete && !flags.yes && flags.format === 'text';
}

export async function runNew(name: string | undefined, flags: NewFlags): Promise<void> {
  const { git, install, dryRun, module, node, go } = flags;
  const language = flags.language ?? ((module ?? go) ? 'go' : node && 'typescript');
  let request: CreateRequest = {
    cwd: process.cwd(),
    folder: name ?? '',
    language: loadLanguage(language ?? DEFAULT_LANGUAGE),
    module,
    architecture: flags.arch,
    capabilities: flags.cap ?? [],
    versions: { node, go },
    git,
    install,
    dryRun,
    onStep,
  };
  if (mayAsk(name, flags)) request = await (await import('./wizard.js')).completeByAsking(request, !language);
  else if (name === undefined)
    throw new CannotRun('Name the service, as in `specgraph scaffold new orders --cap http-api`.');
  const outcome = await createService(request);
  printResult(flags.format, outcome, () => createdText(outcome));
}

export async function runAdd(capabilities: string[], flags: AddFlags): Promise<void> {
  if (!capabilities.length)
    throw new CannotRun('Name a capability to add; `specgraph scaffold list` shows them.');
  const { install, dryRun, node, go } = flags;
  const request = { capabilities, versions: { node, go }, install, dryRun, onStep };
  const outcome = await addCapabilities(openWorkspace(process.cwd()), request);
  printResult(flags.format, outcome, () => addedText(outcome, capabilities));
}

export function runList(flags: ListFlags): void {
  const record = readRecord(openWorkspace(process.cwd()));
  const offer = offerOf(loadLanguage(record?.language ?? flags.language ?? DEFAULT_LANGUAGE), record);
  printResult(flags.format, offer, () => offerText(offer));
}
