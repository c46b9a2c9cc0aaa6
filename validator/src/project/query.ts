import type { Project } from './project.js';
import { noReads, type Reads } from './records.js';

/** What one query has answered in a run, by key. */
export type Answers = Map<unknown, { value: unknown; reads?: Reads }>;

/**
 * The one way to remember what follows from a project: computed once for a run or, with a key, once for each
 * key. A key is a string, or an object such as a spec. `compute` must read through the project that it is given,
 * which records those reads; whoever asks comes to rest on them too.
 */
export function query<V, Key extends [] | [unknown] = []>(
  compute: (project: Project, ...key: Key) => V,
): (project: Project, ...key: Key) => V {
  return (project, ...key) => {
    const answers: Answers = project.answers.get(compute) ?? new Map();
    project.answers.set(compute, answers);
    let answer = answers.get(key[0]);
    if (!answer) {
      const reads = project.reads && noReads();
      answer = { reads, value: compute(reads ? project.recording(reads) : project, ...key) };
      answers.set(key[0], answer);
    }
    if (answer.reads) project.reads?.uses.add(answer.reads);
    // Only this function stores under `compute`, so what is there has its type.
    return answer.value as V;
  };
}

/** The definitions, by name, so that an answer which a stored record names can be worked out again. */
const KEPT_QUERIES = new Map<string, (project: Project, key: string) => unknown>();

export const keptQueryNamed = (name: string): ReturnType<typeof KEPT_QUERIES.get> => KEPT_QUERIES.get(name);

/**
 * A query whose answer is kept between runs. Whoever asks rests on the answer and not on what was read for it,
 * which suits a search of the whole project. Key and answer are plain JSON data.
 */
export function keptQuery<V, Key = void>(
  name: string,
  compute: (project: Project, key: Key) => V | Promise<V>,
): (project: Project, key: Key) => Promise<V> {
  // In a list, so that `undefined` survives as JSON.
  const fromJson = async (project: Project, key: string): Promise<V[]> => {
    const value = await compute(project, (JSON.parse(key) as Key[])[0] as Key);
    return value === undefined ? [] : [value];
  };
  KEPT_QUERIES.set(name, fromJson);
  const once = query((project: Project, key: string): Promise<V[]> => {
    const { memory, reads, recording } = project;
    return memory
      ? memory.answer(name, key, (own) => fromJson(recording(own), key), reads)
      : fromJson(project, key);
  });
  return async (project, key) =>
    (await once(project, JSON.stringify(key === undefined ? [] : [key])))[0] as V;
}
