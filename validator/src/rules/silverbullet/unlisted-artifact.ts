import { isDisplayName, names, sourceOf } from '../../formats/silverbullet/manifest.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { uniqueBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';
import { manifestExample } from './examples.js';
import { artifactsOf, FORMATS, withRole } from './parts.js';

const KEYS = ['jira-id', 'figma-url', 'source-artifacts'];
const withSource = (rows: string): Example => {
  const files = manifestExample(rows);
  return {
    ...files,
    '.planning/SPEC.md': files['.planning/SPEC.md']?.replace('\n', '\njira-id: SHOP-7\n') ?? '',
  };
};

export const unlistedArtifact = defineRule({
  name: 'unlisted-artifact',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'A source that the manifest lacks is skipped when the ingestion is run again.',
  examples: { pass: withSource('| SHOP-7 | success | |'), fail: withSource('| SHOP-8 | success | |') },
  reports: ['SPEC.md:2 The source "SHOP-7" has no row in the manifest'],
  *check({ spec }) {
    const artifacts = artifactsOf(spec);
    if (!artifacts.length) return;
    for (const { file, outline } of withRole(spec, 'requirements')) {
      const { data = {}, lines = {} } = outline.frontMatter ?? {};
      const sources = KEYS.flatMap((key) =>
        [data[key]]
          .flat()
          .flatMap((id) =>
            typeof id === 'string' && !isUnfilled(id) && !/^(?:none|n\/a)$/i.test(id) ? { id, key } : [],
          ),
      );
      for (const { id, key } of uniqueBy(sources, ({ id }) => id)) {
        if (artifacts.some((artifact) => names(artifact.text, id) || names(id, artifact.id))) continue;
        // A row may call the same page by its title.
        const source = sourceOf(id);
        const mayBeListed = artifacts.some(
          (each) => source && each.source === source && isDisplayName(each.id),
        );
        yield {
          at: { file, line: lines[key] ?? 1 },
          code: 'INGM-F01',
          severity: mayBeListed ? 'WARNING' : 'ISSUE',
          description: `The source ${quote(id)} has no row in the manifest`,
          suggestion: 'Add a row for it, with its status',
        };
      }
    }
  },
});
