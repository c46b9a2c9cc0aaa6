import type { Comment, Outline } from './outline.js';

const DIRECTIVE = /^specgraph-ignore(?![\w-])([^:]*)/;

export interface Suppression {
  rules: string[];
  comment: Comment;
}

/** The comments of the form `specgraph-ignore rule-name, other-rule: reason`. */
export function suppressionsIn(outline: Outline): Suppression[] {
  return outline.comments.flatMap((comment) => {
    const names = DIRECTIVE.exec(comment.text)?.[1];
    return names === undefined ? [] : [{ rules: names.split(/[\s,]+/).filter(Boolean), comment }];
  });
}
