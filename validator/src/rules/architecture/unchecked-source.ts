import { hasImports } from '../../code/source-files.js';
import { listOf } from '../../model/phrases.js';
import { layeredExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

const WEB = '  - name: web\n    in: [src/web/**]\n';
/** Schemas and scripts, which have no imports to hold to a boundary. */
const WITHOUT_IMPORTS = ['SQL', 'GraphQL', 'Prisma', 'Protocol Buffers', 'Shell', 'PowerShell', 'Terraform'];

export const uncheckedSource = defineSourceRule({
  name: 'unchecked-source',
  severity: 'WARNING',
  why: 'Code whose imports cannot be read would pass every boundary without having been checked.',
  examples: {
    pass: layeredExample({ 'src/web/page.ts': 'export {};' }, WEB),
    fail: layeredExample({ 'src/web/Page.cs': 'using Shop.Storage;' }, WEB),
  },
  reports: ['specgraph.yaml:7 Component web is written in C#, whose imports specgraph cannot read'],
  *check({ components, file, files, matching }) {
    for (const component of components) {
      const sources = matching(component).filter(({ language }) => !WITHOUT_IMPORTS.includes(language));
      if (sources.length === 0 || sources.some(hasImports)) continue;
      const languages = listOf([...new Set(sources.map(({ language }) => language))]);
      yield {
        at: { file, line: component.line },
        description: `Component ${component.name} is written in ${languages}, whose imports specgraph cannot read`,
        suggestion:
          'Guard its boundary with a tool for that language, and silence this with specgraph-ignore',
      };
    }
    for (const { path, component, grammar, facts } of files) {
      if (!component || (facts && (facts.parsed || !grammar))) continue;
      yield {
        at: { file: path, line: 1 },
        description: `The file could not be ${facts ? 'parsed' : 'read'}, so its imports were not checked`,
        suggestion: 'Check that it is source text of at most 2 MB, or add it to ignore in specgraph.yaml',
      };
    }
  },
});
