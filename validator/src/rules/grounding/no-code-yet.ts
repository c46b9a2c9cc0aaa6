import { sourceFileAt } from '../../code/source-files.js';
import { pathsInDocument } from '../../formats/paths.js';
import type { Project } from '../../project/project.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';
import { groundedExample } from './examples.js';
import { bindingDocuments, hasCode } from './scope.js';

const TASK = '- [ ] T001 [US1] Update src/report.ts';

/** It is said once for a project, however many specs that has. */
const told = new WeakSet<Project>();

export const noCodeYet = defineRule({
  name: 'no-code-yet',
  severity: 'INFO',
  why: 'With no code to check against, a pass says nothing of the paths, types and packages in a spec.',
  examples: { pass: groundedExample('', TASK), fail: speckitExample(TASK) },
  reports: ['tasks.md:1 The project has no source code yet, so paths, types and packages were not checked'],
  *check({ spec, project }) {
    if (told.has(project) || hasCode(spec, project)) return;
    for (const document of bindingDocuments(spec)) {
      const mention = pathsInDocument(document).find(({ path }) => sourceFileAt(path));
      if (!mention) continue;
      told.add(project);
      yield {
        at: { file: document.file, line: mention.line },
        description: 'The project has no source code yet, so paths, types and packages were not checked',
        suggestion: 'Nothing to do: they are checked once there is code',
      };
      return;
    }
  },
});
