import { endpointsIn } from '../../formats/design/endpoints.js';
import { groupBy } from '../../model/collections.js';
import { documentsOf } from '../content/prose.js';
import { pathIn } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { phasedExample } from './examples.js';
import { CONTRACT } from './words.js';

/** What a GET or a DELETE takes and gives follows from its path and the data model. */
const TAKES_A_BODY = /^P/;

/** A design that leaves so many of its endpoints bare, and most of them, means only to list them. */
const FEWEST_OF_AN_OVERVIEW = 3;

const hasContract = (text: string): boolean =>
  CONTRACT.test(text.toLowerCase()) || /\{\s*"?\w+"?\s*[:,]/.test(text);

export const undefinedContract = defineRule({
  name: 'undefined-contract',
  severity: 'INFO',
  advises: true,
  why: 'With no request or response written down, caller and server each invent one.',
  question: 'Does each endpoint give its request, its response and its errors?',
  examples: {
    pass: phasedExample({
      technical: '## API\n### POST /exports\nRequest: `{ from }`. Response: 202 `{ id }`',
    }),
    fail: phasedExample({ technical: '## API\n### POST /exports\nStarts an export' }),
  },
  reports: ['TECHNICAL_SPEC.md:3 POST /exports has no request or response'],
  *check({ spec, project }) {
    if (project.workspace.kindOf(pathIn(spec.path, 'contracts'))) return;
    for (const document of documentsOf(spec, ['design'])) {
      const endpoints = groupBy(
        endpointsIn(document).filter(
          ({ method, path }) => TAKES_A_BODY.test(method) && !/webhook/.test(path),
        ),
        ({ method, path }) => `${method} ${path}`,
      );
      const bare = [...endpoints.values()].filter(
        (mentions) => !mentions.some(({ text }) => hasContract(text)),
      );
      if (bare.length >= FEWEST_OF_AN_OVERVIEW && 2 * bare.length > endpoints.size) continue;
      for (const mentions of bare) {
        const [first] = mentions;
        // A table of endpoints is an overview too.
        if (!first || mentions.every(({ block }) => block.kind === 'row')) continue;
        yield {
          at: { file: document.file, line: first.line },
          description: `${first.method} ${first.path} has no request or response`,
          suggestion: 'Give the fields that it takes and returns',
          cause: {
            description: '{names} have no request or response',
            suggestion: 'Give the fields that each takes and returns',
            name: `${first.method} ${first.path}`,
          },
        };
      }
    }
  },
});
