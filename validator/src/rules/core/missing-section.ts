import { isOfKind } from '../../formats/format.js';
import { findSection, firstLine, sectionsIn } from '../../markdown/outline.js';
import { nthCode } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { isPartial } from '../../model/spec.js';
import { mainExample, requirementText } from '../openspec/examples.js';
import { defineRule } from '../rule.js';

export const missingSection = defineRule({
  name: 'missing-section',
  severity: 'INFO',
  advises: true,
  mayBlock: true,
  formats: 'all',
  why: 'Readers and tools look for each part of a spec under its usual heading.',
  examples: { pass: mainExample(), fail: mainExample(requirementText(), '') },
  reports: ['spec.md:1 spec.md has no "Purpose" section'],
  *check({ spec, expects }) {
    const filesWithItems = new Set(spec.items.map((item) => item.at.file));
    for (const document of spec.documents) {
      const { file, outline } = document;
      const expected = expects.sections?.filter((section) => isOfKind(document, section)) ?? [];
      // An empty or unrecognised file has its one finding already.
      const isBlank = expects.items?.some((each) => isOfKind(document, each)) && !filesWithItems.has(file);
      if (!expected.length || isPartial(document) || !outline.blocks.length || isBlank) continue;
      const missing = expected.filter(({ title }) => !findSection(outline.blocks, title));
      // Headings in a language that we do not know cannot be told from missing ones.
      const headings = sectionsIn(outline.blocks)
        .map(({ text }) => text)
        .join('');
      const isTranslated = missing.length * 2 > expected.length && /(?![a-z])\p{L}/iu.test(headings);
      for (const [index, { name, severity, code }] of missing.entries()) {
        if (isTranslated && severity !== 'ISSUE') continue;
        yield {
          at: { file, line: firstLine(outline) },
          severity,
          code: code && nthCode(code, index),
          description: `${nameOf(file)} has no "${name}" section`,
          suggestion: `Add a "## ${name}" section`,
          // A format's own tool numbers each of its findings.
          ...(!code && {
            cause: {
              description: `${nameOf(file)} has none of the sections {names}`,
              suggestion: 'Add those that apply',
              name: `"${name}"`,
            },
          }),
        };
      }
    }
  },
});
