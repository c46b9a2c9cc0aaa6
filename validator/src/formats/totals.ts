import type { RichText } from '../model/outline.js';
import type { Total } from '../model/spec.js';

export type Stated = Pick<Total, 'text' | 'offset' | 'stated'>;

/** The number in the pattern's first group that matched. The pattern needs the flag `d`. */
export function statedIn(text: RichText, pattern: RegExp): Stated[] {
  const [offset] = pattern.exec(text.text)?.indices?.slice(1).find(Boolean) ?? [];
  return offset === undefined ? [] : [{ text, offset, stated: parseInt(text.text.slice(offset)) }];
}
