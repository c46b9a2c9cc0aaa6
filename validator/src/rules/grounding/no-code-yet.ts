import { sourceFileAt } from '../../code/source-files.js';
import { pathsInDocument } from '../../formats/paths.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';
import { groundedExample } from './examples.js';
import { bindingDocuments, hasCode } from './scope.js';

const DESCRIPTION = 'The project has no source code yet, so paths, types and packages were not checked';
const TASK = '- [ ] T001 [US1] Update src/report.ts';

export const noCodeYet = defineRule({
  name: 'no-code-yet',
  severity: 'INFO',
  why: 'With no code to check against, a pass says nothing of the paths, types and packages in a spec.',
  examples: { pass: groundedExample('', TASK), fail: speckitExample(TASK) },
  reports: [`tasks.md:1 ${DESCRIPTION}`],
  async *check({ spec, project }) {
    if (await hasCode(spec, project)) return;
    for (const document of bindingDocuments(spec)) {
      const mention = pathsInDocument(document).find(({ path }) => sourceFileAt(path));
      if (!mention) continue;
      yield {
        at: { file: document.file, line: mention.line },
        description: DESCRIPTION,
        cause: { description: DESCRIPTION, acrossSpecs: true },
        suggestion: 'Nothing to do: they are checked once there is code',
      };
      return;
    }
  },
});
