import type { Project } from './project.js';

/**
 * The one way to remember what follows from a project: computed once for a run or, with a key, once for each
 * key. A key is a string, or an object such as a spec. `compute` must read through the project that it is given.
 */
export function query<V, Key extends [] | [unknown] = []>(
  compute: (project: Project, ...key: Key) => V,
): (project: Project, ...key: Key) => V {
  return (project, ...key) => {
    // Only this function stores under `compute`, so what is there has its type.
    const answers = (project.answers.get(compute) ?? new Map()) as Map<unknown, V>;
    project.answers.set(compute, answers);
    if (!answers.has(key[0])) answers.set(key[0], compute(project, ...key));
    return answers.get(key[0]) as V;
  };
}
