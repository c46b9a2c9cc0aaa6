import { entriesUnder } from '../../formats/labelled.js';
import { linesIn, sectionsIn, titleOf } from '../../markdown/outline.js';
import { speller } from '../../text/nearest.js';
import { nameOf } from '../../model/paths.js';
import { label, quote, type Document } from '../../model/spec.js';
import { tellingTermsOf } from '../../text/terms.js';
import { defineRule, formatsAsking } from '../rule.js';
import { phasedExample } from './examples.js';

const REFERENCE_LABEL = /^spec(?:ification)? ref(?:erence)?s?$/i;
/** `TECHNICAL_SPEC.md > Data Model`, `PRODUCT_SPEC § "Export"`, `TECHNICAL_SPEC.md Section 4.2`. */
const REFERENCE =
  /\b([A-Z_]{1,30}SPEC)(?:\.md)?[\s,]{0,3}(?:[>§#→:—–-]|[Ss]ections?\b)\s{0,3}(.{1,200}?)(?=[;,]|\b[A-Z_]{1,30}SPEC\b|$)/g;
const NUMBER = /^\d+(?:\.\d+)*/;

function isIn({ outline }: Document, wanted: string): boolean {
  const lines = linesIn(outline.blocks).map(({ text }) => text);
  const number = NUMBER.exec(wanted)?.[0];
  const numbers = [...sectionsIn(outline.blocks).flatMap(({ text }) => NUMBER.exec(text)?.[0] ?? [])];
  if (number) return !numbers.length || lines.some((text) => NUMBER.exec(text)?.[0] === number);
  const words = [...tellingTermsOf(wanted.split(/[>→(]/)[0] ?? '')];
  return lines
    .map(tellingTermsOf)
    .some((own) => words.filter((word) => own.has(word)).length * 2 >= words.length);
}

export const unknownSection = defineRule({
  name: 'unknown-section',
  severity: 'WARNING',
  formats: formatsAsking('unknown-section'),
  needsWholeSpec: true,
  why: 'A task that points at a section that is gone is built from a guess.',
  examples: {
    pass: phasedExample({ task: '**Spec Reference:** TECHNICAL_SPEC.md > Export' }),
    fail: phasedExample({ task: '**Spec Reference:** TECHNICAL_SPEC.md > Billing' }),
  },
  reports: ['EXECUTION_PLAN.md:3 Task 1.1.A refers to "Billing", which is not in TECHNICAL_SPEC.md'],
  *check({ spec, index }) {
    const { didYouMean } = speller();
    for (const task of index.ofKind('task')) {
      for (const { text, line } of task.blocks
        .slice(0, 1)
        .flatMap((block) => entriesUnder(block, REFERENCE_LABEL))) {
        for (const [, name = '', section = ''] of text.matchAll(REFERENCE)) {
          const document = spec.documents.find(({ file }) => nameOf(file).toUpperCase() === `${name}.MD`);
          const wanted = section.replace(/["“”]|^sections? /gi, '').trim();
          if (!document || isIn(document, wanted)) continue;
          yield {
            at: { file: task.at.file, line },
            description: `${label(task)} refers to ${quote(wanted)}, which is not in ${nameOf(document.file)}`,
            suggestion:
              didYouMean(wanted, sectionsIn(document.outline.blocks).map(titleOf)) ??
              'Name a section that is there, or write it',
          };
        }
      }
    }
  },
});
