import { Option, type Command } from 'commander';
import * as z from 'zod';
import { ENTRY_TYPES, LEGACY_TYPES } from '../formats/knowledge/entry.js';
import { openProject, type Project } from '../project/project.js';
import { addKnowledge } from '../features/knowledge/add.js';
import { loadKnowledge, type Knowledge, type Scope } from '../features/knowledge/load.js';
import { entryText } from '../features/knowledge/render.js';
import { recall, selectPassages, type Wanted } from '../features/knowledge/select.js';
import { CannotRun } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { columns, safe } from '../report/terminal.js';
import { openWorkspace } from '../workspace/workspace.js';
import { readData } from './input.js';
import {
  commaList,
  examples,
  formatOption,
  printResult,
  repeated,
  splitPair,
  tell,
  withinLimit,
} from './output.js';

const TYPE_NAMES = [...ENTRY_TYPES, ...LEGACY_TYPES];
const NARROW = 'narrow it with --tag or --type, or take all with --format json';
const DIMENSIONS = ['specs', 'personal'] as const;
const REACHES = ['project', 'global'] as const;

const inputSchema = z.strictObject({
  summary: z.string(),
  fields: z.record(z.string(), z.string()).optional(),
});

interface AddFlags {
  format: string;
  type?: string;
  tag?: string;
  category?: string;
  dimension?: (typeof DIMENSIONS)[number];
  scope?: (typeof REACHES)[number];
  field?: string[];
  input?: string;
  yes?: boolean;
}

const here = (): Promise<Project> => openProject(openWorkspace(process.cwd()));

function scopeOf({ dimension, scope }: AddFlags): Scope {
  if (scope !== 'global') return dimension === 'personal' ? 'personal' : 'project';
  if (dimension === 'specs')
    throw new CannotRun('Only personal knowledge can be global; use --dimension personal.');
  return 'global';
}

async function add(summary: string | undefined, flags: AddFlags): Promise<void> {
  if ((summary === undefined) === (flags.input === undefined))
    throw new CannotRun(
      'Give a summary or --input, but not both. In Claude Code, /spec:add asks for each part.',
    );
  const input =
    flags.input === undefined ? { summary: summary ?? '' } : await readData(flags.input, inputSchema);
  const fields = {
    ...Object.fromEntries((flags.field ?? []).map((pair) => splitPair(pair, '--field'))),
    ...input.fields,
  };
  const request = {
    summary: input.summary,
    fields,
    type: flags.type,
    tag: flags.tag ?? flags.category,
    scope: scopeOf(flags),
  };
  const result = await addKnowledge(await here(), request);
  const { added, file, entry } = result;
  printResult(flags.format, result, () =>
    [`${added ? 'Added to' : 'Already in'} ${file}`, ...(flags.yes ? [] : entryText(entry).split('\n'))].map(
      safe,
    ),
  );
}

function warnOfUnread(unread: Knowledge['unread']): void {
  for (const { file, line, description } of unread) tell(`${file}:${line} was not read: ${description}.`);
}

async function list({ format, ...wanted }: Wanted & { format: string }): Promise<void> {
  const { passages, unread } = await loadKnowledge(await here());
  const entries = selectPassages(passages, wanted).flatMap(({ entry, scope, file, line }) =>
    entry?.summary ? { ...entry, scope, file, line } : [],
  );
  warnOfUnread(unread);
  printResult(format, { entries }, () =>
    entries.length
      ? withinLimit(
          columns(
            entries.map(({ type, tag, summary, file, line }) => [
              `${type}:${tag}`,
              `${file}:${line}`,
              summary.replaceAll('\n', ' '),
            ]),
          ),
          NARROW,
        )
      : 'No entries.',
  );
}

async function load(words: string[], { format, ...wanted }: Wanted & { format: string }): Promise<void> {
  const result = await recall(await here(), { ...wanted, query: words.join(' ') });
  warnOfUnread(result.unread);
  const groups = groupBy(result.passages, ({ file, section }) => (section ? `${file}: ${section}` : file));
  const lines = [...groups].flatMap(([place, own]) => [
    `## ${place}`,
    ...own.flatMap(({ markdown }) => markdown.split('\n')),
  ]);
  printResult(format, result, () =>
    lines.length ? withinLimit(lines.map(safe), NARROW) : 'Nothing recorded matches.',
  );
}

function withFilters(command: Command): Command {
  return command
    .option('--tag <tags>', 'only these tags, separated by commas', commaList)
    .addOption(new Option('--type <type>', 'only this type').choices(ENTRY_TYPES))
    .addOption(formatOption());
}

export function register(program: Command): void {
  const knowledge = program
    .command('knowledge')
    .description('record what was learned, and load it again')
    .addHelpText('after', examples('specgraph knowledge load --tag api'));
  knowledge
    .command('add')
    .description('record a rule, bug, pattern or decision')
    .argument('[summary]', 'what to remember; put -- before one that starts with a dash')
    .addOption(new Option('--type <type>', 'by default told from the summary').choices(TYPE_NAMES))
    .option('--tag <tag>', 'its subject, such as api; by default told from the summary')
    .option('--category <tag>', 'the older name of --tag')
    .addOption(
      new Option('--dimension <dimension>', 'specs for the team, personal for you').choices(DIMENSIONS),
    )
    .addOption(
      new Option('--scope <scope>', 'global keeps a personal entry for all your projects').choices(REACHES),
    )
    .option('--field <key=value>', 'a detail, such as cause=… or code=…; may be repeated', repeated)
    .option('--input <file>', 'the summary and fields as JSON or YAML, or - for standard input')
    .option('-y, --yes', 'print one line only')
    .addOption(new Option('--interactive').hideHelp())
    .addOption(formatOption())
    .addHelpText('after', examples('specgraph knowledge add "Never query the database from a controller"'))
    .action(add);
  withFilters(knowledge.command('list').description('list the entries, one a line'))
    .addHelpText('after', examples('specgraph knowledge list --type rule'))
    .action(list);
  withFilters(
    knowledge
      .command('load')
      .description('print what is recorded, in full')
      .argument('[query...]', 'words to look for'),
  )
    .addHelpText('after', examples('specgraph knowledge load --tag api timeout'))
    .action(load);
}
