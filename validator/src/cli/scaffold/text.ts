import type { Offer } from '../../features/scaffold/offer.js';
import type { Outcome, Step } from '../../features/scaffold/outcome.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe } from '../../report/terminal.js';
import { paint } from '../output.js';

const PLAIN_PATH = /^[\w./-]+$/;

const STEP_WORDS: Record<Step['status'], string> = { done: 'ran', planned: 'would run', skipped: 'skipped' };

function section(heading: string, rows: string[][]): string[] {
  return rows.length ? ['', paint('bold', heading), ...columns(rows).map((line) => `  ${line}`)] : [];
}

const shellWord = (path: string): string =>
  PLAIN_PATH.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;

function stepsSection(steps: Step[]): string[] {
  const rows = steps.map(({ status, command, reason }) => [
    STEP_WORDS[status],
    command + (reason ? `: ${reason}` : ''),
  ]);
  return section('Steps', rows);
}

function details(outcome: Outcome, listsFiles: boolean): string[] {
  const { capabilities, files, steps, notes, suggestions, nextSteps, path, dryRun } = outcome;
  const added = capabilities
    .filter((capability) => capability.added)
    .map(({ name, chain }) => [name, chain.length > 1 ? `required by ${chain.at(-2)}` : '']);
  const next = [...(path === '.' ? [] : [`cd ${shellWord(path)}`]), ...nextSteps];
  return [
    ...section('Capabilities', added),
    ...section('Files', listsFiles ? files.map((file) => [file.change, file.path]) : []),
    ...stepsSection(steps),
    ...section(
      'Notes',
      notes.map((note) => [note]),
    ),
    ...section(
      'You may also want (specgraph scaffold add NAME)',
      suggestions.map(({ name, reason }) => [name, reason]),
    ),
    ...section('Next', dryRun ? [] : next.map((command) => [command])),
  ];
}

export function createdText(outcome: Outcome): string[] {
  const { dryRun, path, name, architecture, runtime, files } = outcome;
  const place = path === name ? '' : ` in ${path === '.' ? 'this folder' : safe(path)}`;
  const summary = `${name}${place}: a ${architecture} service of ${plural(files.length, 'file')}, for ${runtime.name} ${runtime.version}`;
  return [`${dryRun ? 'Would create' : 'Created'} ${summary}`, ...details(outcome, dryRun)];
}

export function addedText(outcome: Outcome, asked: string[]): string[] {
  const { dryRun, name, capabilities, steps } = outcome;
  const added = capabilities.filter((capability) => capability.added).map((capability) => capability.name);
  const has = `${name} has ${safe(listOf([...new Set(asked)]))} already`;
  if (!added.length && steps.every(({ status }) => status === 'skipped'))
    return [`${has}; nothing was changed.`];
  if (!added.length) return [`${has}, but not all of its packages were installed.`, ...stepsSection(steps)];
  return [`${dryRun ? 'Would add' : 'Added'} ${listOf(added)} to ${name}`, ...details(outcome, true)];
}

export function offerText({ language, languages, runtime, architectures, capabilities }: Offer): string[] {
  const isInService = architectures.some(({ present }) => present);
  const marked = (name: string, isPresent: boolean): string =>
    (isInService ? (isPresent ? '* ' : '  ') : '') + name;
  const clause = (verb: string, names: string[]): string[] =>
    names.length ? [`${verb} ${listOf(names)}`] : [];
  const architectureRows = architectures.map((entry) => [
    marked(entry.name, entry.present),
    entry.summary,
    entry.bestFor + (entry.default ? ' (default)' : ''),
  ]);
  const capabilityRows = capabilities.map(({ name, present, summary, requires, conflicts, versions }) => [
    marked(name, present),
    summary,
    [
      ...clause('requires', requires),
      ...clause('conflicts with', conflicts),
      ...clause(`needs ${runtime}`, versions),
    ].join('; '),
  ]);
  return [
    ...section('Architectures', architectureRows).slice(1),
    ...section('Capabilities', capabilityRows),
    '',
    isInService ? '* in this service' : `For ${language}; --language takes ${listOf(languages, 'or')}.`,
  ];
}
