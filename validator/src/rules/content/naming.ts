import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import type { Place } from '../../model/finding.js';
import type { Spec } from '../../model/spec.js';
import { documentsOf, mentionsIn } from './prose.js';

const STYLES = {
  'kebab-case': /^[a-z\d]+(?:-[a-z\d]+)+$/,
  snake_case: /^[a-z\d]+(?:_[a-z\d]+)+$/,
  camelCase: /^[a-z][a-z\d]*(?:[A-Z][a-z\d]+)+$/,
};

/** `src/models/order.ts`, but not the tail of a URL. */
const FILE_PATH = /(?<![\w./-])(?:[\w.-]{1,60}\/){1,12}[\w.-]{1,80}\.[a-z]{1,6}\b/g;

export interface Named {
  name: string;
  at: Place;
}

const styleOf = ({ name }: Named): string =>
  Object.entries(STYLES).find(([, shape]) => shape.test(name))?.[0] ?? '';

/** The first name whose words are joined otherwise than those of most of the others. */
export function oddOneOut(names: readonly Named[]): (Named & { style: string; usual: string }) | undefined {
  const styled = uniqueBy(names, ({ name }) => name).filter(styleOf);
  const [most, other] = [...groupBy(styled, styleOf)].sort((a, b) => b[1].length - a[1].length);
  const odd = other?.[1][0];
  return most && odd && most[1].length > other[1].length
    ? { ...odd, style: other[0], usual: most[0] }
    : undefined;
}

/** Every path that the design and the tasks name. */
export const pathsNamed = memoize((spec: Spec): Named[] =>
  documentsOf(spec, ['design', 'tasks']).flatMap((document) =>
    mentionsIn(document, FILE_PATH, 'text').map(({ found, at }) => ({ name: found, at })),
  ),
);
