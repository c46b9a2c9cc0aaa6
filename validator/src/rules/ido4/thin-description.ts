import { walk } from '../../markdown/outline.js';
import { marked } from '../../markdown/text.js';
import { label } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';
import { descriptionOf, technicalOf } from './technical.js';

const FEWEST_CHARACTERS = 200;
/** A path, a call, or a name written as code writes it. */
const CODE = /\w\/\w|\w\.[a-z]{1,4}\b|\w\(\)|[a-z][A-Z]|[a-z]_[a-z]/;

export const thinDescription = defineRule({
  name: 'thin-description',
  severity: 'WARNING',
  formats: ['ido4'],
  why: 'Each task becomes a ticket that is read alone, so it must say what to do and where.',
  examples: {
    pass: ido4Example({
      metadata: `effort: M\n\n${'Stream the rows of the report from src/report.ts to a file. '.repeat(4)}`,
    }),
    fail: ido4Example({ metadata: 'effort: M\n\nWrite it' }),
  },
  reports: ['export-tech-spec.md:4 The description of EXP-01 has 8 characters, fewer than 200'],
  *check({ spec, index }) {
    if (!technicalOf(spec)) return;
    for (const task of index.ofKind('task')) {
      const { length } = descriptionOf(task);
      if (length < FEWEST_CHARACTERS) {
        yield {
          at: task.at,
          description: `The description of ${label(task)} has ${plural(length, 'character')}, fewer than ${FEWEST_CHARACTERS}`,
          suggestion: 'Say what to change, where, and what it must fit',
        };
      } else if (
        !walk(task.blocks.slice(0, 1).flatMap(({ children }) => children.slice(1))).some(
          (block) => CODE.test(block.text) || marked(block, 'code').length > 0,
        )
      ) {
        yield {
          at: task.at,
          severity: 'INFO',
          description: `${label(task)} names no file, type or function`,
          suggestion: 'Name the code that it changes or follows',
        };
      }
    }
  },
});
