// What `openspec archive` would do with a change, worked out on names alone.
import { groupBy } from '../../model/collections.js';
import { isPartial, type Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { literalOf, mainSpecFile, type Entry, type Literal, type Operation } from './literal.js';
import { isOpenspec } from './read.js';
import type { Requirement } from './requirements.js';

/** One delta, applied to its main spec. */
export interface Merge {
  capability: string;
  /** The main spec's path, and the spec if there is one. */
  file: string;
  base?: Literal;
  edits: Requirement[];
  /** Edits of a name that is not there. `twin` is there, and differs only in case or spacing. */
  missing: { edit: Requirement; twin?: string }[];
  /** Edits that give a name that is taken: by the main spec's `holder` or, with none, by another edit. */
  taken: { edit: Requirement; name: string; holder?: string }[];
  /** The main spec's entries that are MODIFIED or REMOVED, each with its edit. */
  replaced: Map<Entry, Requirement>;
  /** No requirement is left. */
  isEmptied: boolean;
}

const fold = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');
/** Without inline markdown as well. OpenSpec tells such names apart, and a reader cannot. */
const asRead = (name: string): string => fold(name).replace(/[`*\\]/g, '');
const textOf = (entry: Entry | undefined): string | undefined => entry?.lines.join('\n').trim();

/** The requirements of the main spec by name, as the edits go by. One that an edit added has no entry. */
class Names extends Map<string, Entry | undefined> {
  private readonly spellings = new Map<string, Set<string>>();

  put(name: string, entry?: Entry): void {
    this.set(name, entry);
    this.spellings.set(asRead(name), (this.spellings.get(asRead(name)) ?? new Set<string>()).add(name));
  }

  /** A name here, other than `except`, that is this one but for case and spacing. */
  twinOf(name: string, except?: string): string | undefined {
    return this.alike(name).find((each) => each !== except && fold(each) === fold(name));
  }

  /** The names here that read as this one does. */
  alike(name: string): string[] {
    return [...(this.spellings.get(asRead(name)) ?? [])].filter((each) => this.has(each));
  }
}

interface Step {
  edit: Requirement;
  merge: Merge;
  names: Names;
  /** The names that renames have given, and the folded ones that they have taken away. */
  given: Set<string>;
  givenUp: Map<string, string>;
  delta: Literal;
}

function rename({ edit, merge, names, given, givenUp }: Step): void {
  const { name: from, renamedTo: to } = edit;
  if (to === undefined) return;
  const isRepeat = given.has(to);
  given.add(to);
  givenUp.set(fold(from), from);
  if (isRepeat) merge.taken.push({ edit, name: to });
  else if (names.has(from)) {
    const holder = names.has(to) ? to : names.twinOf(to, from);
    if (holder) merge.taken.push({ edit, name: to, holder });
    const entry = names.get(from);
    names.delete(from);
    names.put(to, entry);
  } else {
    const twin = names.twinOf(from, to);
    // With the new name there and no trace of the old, the rename was synced before.
    if (twin || !names.has(to)) merge.missing.push({ edit, twin });
    if (!names.has(to)) names.put(to);
  }
}

function replace({ edit, merge, names, givenUp }: Step): void {
  const entry = names.get(edit.name);
  const renamed = edit.operation === 'REMOVED' ? givenUp.get(fold(edit.name)) : undefined;
  if (renamed) merge.taken.push({ edit, name: renamed });
  else if (!names.has(edit.name)) merge.missing.push({ edit, twin: names.twinOf(edit.name) });
  else if (entry) merge.replaced.set(entry, edit);
  if (edit.operation === 'REMOVED') names.delete(edit.name);
}

function add({ edit, merge, names, given, delta }: Step): void {
  const { name, at } = edit;
  const holder = names.has(name) ? name : names.alike(name)[0];
  const entry = names.get(holder ?? name);
  if (!holder) names.put(name);
  else if (!entry || given.has(holder)) merge.taken.push({ edit, name });
  // The same text on both sides means that the change was synced and only waits to be archived.
  else if (textOf(entry) !== textOf(delta.entries.get(at.line))) merge.taken.push({ edit, name, holder });
}

/** In OpenSpec's order, which is not that of the file. */
const STEPS: [Operation, (step: Step) => void][] = [
  ['RENAMED', rename],
  ['REMOVED', replace],
  ['MODIFIED', replace],
  ['ADDED', add],
];

/** Two edits of one name are a `duplicate-id`, so only the first is applied. A name that is given up is free. */
function withoutRepeats(edits: Requirement[]): Requirement[] {
  return [...groupBy(edits, ({ id }) => id).values()].flatMap((same) =>
    same.length === 2 && same.some(isRename) && same.some(({ operation }) => operation === 'ADDED')
      ? same
      : same.slice(0, 1),
  );
}

const isRename = ({ operation }: Requirement): boolean => operation === 'RENAMED';

function apply(merge: Merge, delta: Literal): Merge {
  const state = {
    merge,
    delta,
    names: new Names(),
    given: new Set<string>(),
    givenUp: new Map<string, string>(),
  };
  for (const entry of merge.base?.entries.values() ?? []) state.names.put(entry.name, entry);
  const kept = new Set(withoutRepeats(merge.edits));
  const byOperation = groupBy(
    merge.edits.filter((edit) => kept.has(edit)),
    ({ operation }) => operation,
  );
  for (const [operation, step] of STEPS)
    for (const edit of byOperation.get(operation) ?? []) step({ ...state, edit });
  return { ...merge, isEmptied: state.names.size === 0 };
}

/** Nothing for a main spec, for a change that is archived already, or where the main spec cannot be read. */
export const mergesOf = query(async (project: Project, spec: Spec): Promise<Merge[]> => {
  if (!isOpenspec(spec) || !spec.isChange || spec.isArchived) return [];
  const merges: Merge[] = [];
  const all = spec.requirements.filter(({ operation }) => operation);
  for (const [deltaFile, edits] of groupBy(all, ({ at }) => at.file)) {
    const capability = edits[0]?.scope ?? '';
    const file = mainSpecFile(spec.home, capability);
    const exists = project.workspace.kindOf(file) !== undefined;
    if (exists && isPartial(await project.document(file, 'requirements', 'main'))) continue;
    const base = exists ? literalOf(project, file) : undefined;
    const nothing = { missing: [], taken: [], replaced: new Map<Entry, Requirement>(), isEmptied: false };
    merges.push(apply({ capability, file, base, edits, ...nothing }, literalOf(project, deltaFile)));
  }
  return merges;
});
