// Keeps answers from run to run, each until something that it rests on changes.
import { memoize } from '../model/collections.js';
import { digest, openSlot } from '../workspace/cache.js';
import { observe, type Observation, type Observer } from '../workspace/observe.js';
import type { Workspace } from '../workspace/workspace.js';
import { fromStored, noReads, toStored, type Kept, type Reads, type Stored } from './records.js';

/** Works an answer out, noting what it reads. The answer must be plain JSON data. */
type Compute = (reads: Reads) => unknown;

export interface Memory {
  /** No earlier run left an answer. */
  isNew: boolean;
  /** The workspace, noting in `reads` all that is asked of it. */
  watched(reads: Reads): Workspace;
  searched: Observer['searched'];
  /**
   * The kept answer if all that it rests on still holds, and otherwise a new one. The `asker` comes to rest on
   * the answer alone, so it outlives a change that leaves the answer as it was.
   */
  answer<V>(name: string, key: string, compute: (reads: Reads) => V | Promise<V>, asker?: Reads): Promise<V>;
  /** How to work out an answer that a record names. Until this is set, a stale one counts as changed. */
  computeOf?: (name: string, key: string) => Compute | undefined;
  /** Forgets all but the answers of this name that were last needed. */
  keepLast(name: string, count: number): void;
  save(): void;
}

const KEEP_MS = 7 * 24 * 60 * 60 * 1000;
/** Parts a kept answer's name from its key. No observation of the disk holds it, since those are JSON. */
const SEPARATOR = '\n';

const shortForm = memoize(({ json }: Kept) => digest(json));

/**
 * Nothing where there is no cache. Answers hold paths as shown, so each working folder has its own. So has each
 * `use`, since a run loads them all.
 */
export function openMemory(workspace: Workspace, use: string): Memory | undefined {
  const slot = openSlot<Stored>(`answers\0${use}\0${workspace.root}\0${workspace.cwd}`);
  if (!slot) return undefined;
  const stored = slot.load()?.value;
  const kept = stored ? fromStored(stored) : new Map<string, Kept>();
  return memoryIn(kept, workspace, () =>
    slot.store(toStored([...kept].filter(([, { usedAt }]) => Date.now() - usedAt < KEEP_MS))),
  );
}

/** One run's use of these answers, to which it adds its own. */
export function memoryIn(kept: Map<string, Kept>, workspace: Workspace, store: () => void): Memory {
  const observer = observe(workspace);
  const onDisk = new Map<Observation, boolean>();
  /** Records that hold, with all that they lead to. */
  const sound = new Set<Reads>();
  const settled = new Map<string, Promise<Kept>>();
  const unsettled = new Set<string>();
  let hasChanged = false;

  function holdsOnDisk(observation: Observation): boolean {
    const holds = onDisk.get(observation) ?? observer.holds(observation);
    onDisk.set(observation, holds);
    return holds;
  }

  /** The kept answers that a record rests on; nothing if something that it read itself has changed. */
  function answersUnder(reads: Reads, reached: Set<Reads>): Observation[] | undefined {
    const answers: Observation[] = [];
    const queue = sound.has(reads) || reached.has(reads) ? [] : [reads];
    reached.add(reads);
    for (const { observations, uses } of queue) {
      for (const observation of observations) {
        if (observation.question.includes(SEPARATOR)) answers.push(observation);
        else if (!holdsOnDisk(observation)) return undefined;
      }
      for (const other of uses)
        if (!sound.has(other) && reached.size < reached.add(other).size) queue.push(other);
    }
    return answers;
  }

  /** Whether nothing has changed, all the way down. This needs no reader and no rule. */
  function isUntouched(first: Observation[]): boolean {
    const [queue, reached] = [[...first], new Set<Reads>()];
    for (const { question, answer } of queue) {
      const known = kept.get(question);
      const more = known && shortForm(known) === answer && answersUnder(known.reads, reached);
      if (!more) return false;
      known.usedAt = Date.now();
      for (const observation of more) queue.push(observation);
    }
    for (const reads of reached) sound.add(reads);
    return true;
  }

  async function comesOutTheSame({ question, answer }: Observation): Promise<boolean> {
    const at = question.indexOf(SEPARATOR);
    const compute = memory.computeOf?.(question.slice(0, at), question.slice(at + 1));
    // A record can lead back to an answer that is being worked out, through a query that both share.
    return (
      compute !== undefined &&
      !unsettled.has(question) &&
      shortForm(await settle(question, compute)) === answer
    );
  }

  async function stillHolds({ reads }: Kept): Promise<boolean> {
    const answers = answersUnder(reads, new Set());
    if (!answers) return false;
    for (const each of answers) if (!isUntouched([each]) && !(await comesOutTheSame(each))) return false;
    return true;
  }

  async function recallOrWorkOut(question: string, compute: Compute): Promise<Kept> {
    const known = kept.get(question);
    if (known && (await stillHolds(known))) return Object.assign(known, { usedAt: Date.now() });
    const reads = noReads();
    const fresh = { json: JSON.stringify(await compute(reads)), reads, usedAt: Date.now() };
    kept.set(question, fresh);
    sound.add(reads);
    hasChanged = true;
    return fresh;
  }

  function settle(question: string, compute: Compute): Promise<Kept> {
    let result = settled.get(question);
    if (!result) {
      unsettled.add(question);
      result = recallOrWorkOut(question, compute).finally(() => unsettled.delete(question));
      settled.set(question, result);
    }
    return result;
  }

  const memory: Memory = {
    isNew: !kept.size,
    watched: (reads) => observer.watched((observation) => reads.observations.add(observation)),
    searched: observer.searched,
    async answer<V>(name: string, key: string, compute: Compute, asker?: Reads): Promise<V> {
      const question = name + SEPARATOR + key;
      const known = await settle(question, compute);
      asker?.observations.add({ question, answer: shortForm(known) });
      return JSON.parse(known.json) as V;
    },
    keepLast(name, count) {
      const own = hasChanged ? [...kept].filter(([question]) => question.startsWith(name + SEPARATOR)) : [];
      for (const [question] of own.sort(([, a], [, b]) => b.usedAt - a.usedAt).slice(count))
        kept.delete(question);
    },
    save() {
      if (hasChanged) store();
    },
  };
  return memory;
}
