import type { Command } from 'commander';
import type { FieldChange } from '../../features/capabilities/change-entry.js';
import { FEATURE_ROLES, STATUSES, TYPES, type FieldName } from '../../formats/capabilities/capability.js';
import { KEYS, valueAt } from '../../formats/capabilities/keys.js';
import { CannotRun } from '../../model/cannot-run.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { commaList, repeated, splitPair } from '../output.js';

interface FieldFlag {
  flag: string;
  field: FieldName;
  help: string;
  /** For a list: the entries that one use of the flag adds. */
  entries?: (value: string) => unknown[];
}

const one = (value: string): string[] => [value];
const several = (value: string): string[] => commaList(value);

function feature(value: string): unknown[] {
  const [slug, role = 'core', ...description] = value.split(':');
  return [{ slug, role, ...(description.length && { description: description.join(':') }) }];
}

function acceptedGap(value: string): unknown[] {
  const [code, reason] = splitPair(value, '--accept-gap');
  return [{ code, reason }];
}

const FIELD_FLAGS: FieldFlag[] = [
  { flag: 'title <text>', field: 'title', help: 'its name' },
  {
    flag: 'status <status>',
    field: 'status',
    help: `${STATUSES.yaml.join(', ')}; in the markdown store ${STATUSES.markdown.join(', ')}`,
  },
  { flag: 'type <type>', field: 'type', help: TYPES.join(', ') },
  { flag: 'summary <text>', field: 'summary', help: 'what it does' },
  { flag: 'intent <text>', field: 'intent', help: 'why it exists' },
  { flag: 'owner <name>', field: 'owner', help: 'who answers for it' },
  { flag: 'release <name>', field: 'release', help: 'the release that it is planned for' },
  { flag: 'replacement <text>', field: 'replacement', help: 'what to use in place of a deprecated one' },
  { flag: 'acceptance <text>', field: 'acceptance', help: 'add a criterion', entries: one },
  { flag: 'tag <tags>', field: 'tags', help: 'add tags', entries: several },
  { flag: 'guidance <text>', field: 'guidance', help: 'add advice for whoever changes it', entries: one },
  { flag: 'takes <text>', field: 'inputs', help: 'add an input', entries: one },
  { flag: 'gives <text>', field: 'outputs', help: 'add an output', entries: one },
  { flag: 'depends-on <ids>', field: 'dependsOn', help: 'add capabilities that it needs', entries: several },
  {
    flag: 'composes <ids>',
    field: 'composes',
    help: 'add capabilities that it arises from',
    entries: several,
  },
  {
    flag: 'enables <ids>',
    field: 'enables',
    help: 'add capabilities that it makes possible',
    entries: several,
  },
  { flag: 'reference <path>', field: 'references', help: 'add a file that implements it', entries: one },
  {
    flag: 'check <command>',
    field: 'automated',
    help: 'add a command that checks it',
    entries: (command) => [{ description: `Runs ${command}`, command }],
  },
  { flag: 'manual <text>', field: 'manual', help: 'add a step for a person to check it', entries: one },
  { flag: 'gap <text>', field: 'gaps', help: 'add something known not to be checked', entries: one },
  {
    flag: 'accept-gap <code=reason>',
    field: 'acceptedGaps',
    help: 'accept a kind of gap',
    entries: acceptedGap,
  },
  {
    flag: 'feature <slug:role:text>',
    field: 'features',
    help: `add work that built it; roles: ${FEATURE_ROLES.join(', ')}`,
    entries: feature,
  },
  { flag: 'spec-ref <names>', field: 'specRefs', help: 'add specs that define it', entries: several },
  {
    flag: 'decision-ref <names>',
    field: 'decisionRefs',
    help: 'add decisions that shaped it',
    entries: several,
  },
  { flag: 'kb-ref <names>', field: 'kbRefs', help: 'add knowledge base topics', entries: several },
];

const nameOfFlag = ({ flag }: FieldFlag): string => flag.split(' ')[0] ?? '';

export function withFieldFlags(command: Command): Command {
  for (const { flag, help, entries } of FIELD_FLAGS) {
    if (entries) command.option(`--${flag}`, help, repeated);
    else command.option(`--${flag}`, help);
  }
  return command;
}

function listNamed(name: string): FieldName {
  const lists = FIELD_FLAGS.filter(({ entries }) => entries);
  const found = lists.find((each) => nameOfFlag(each) === name || KEYS[each.field][0]?.at(-1) === name);
  if (!found)
    throw new CannotRun(`${quote(name)} is not a list; use ${listOf(lists.map(nameOfFlag), 'or')}.`);
  return found.field;
}

/** What the flags ask for: first what is cleared or removed, then what is set or added. */
export function changesIn(flags: { clear?: string[]; remove?: string[] }): FieldChange[] {
  const given = FIELD_FLAGS.flatMap((each): FieldChange[] => {
    const value = valueAt(flags, [
      nameOfFlag(each).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    ]);
    if (Array.isArray(value))
      return [{ field: each.field, add: value.flatMap((entry) => each.entries?.(String(entry))) }];
    return typeof value === 'string' ? [{ field: each.field, set: value.trim() }] : [];
  });
  return [
    ...(flags.clear ?? []).map((name) => ({ field: listNamed(name), set: [] })),
    ...(flags.remove ?? [])
      .map((pair) => splitPair(pair, '--remove'))
      .map(([name, entry]) => ({ field: listNamed(name), remove: [entry] })),
    ...given,
  ];
}
