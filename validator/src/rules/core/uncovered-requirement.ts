import type { ExpectedCoverage } from '../../formats/format.js';
import { firstLine } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { indexOf, type SpecIndex } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { label, titled, type Item, type Spec } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { kiroExample } from '../examples.js';
import { defineRule } from '../rule.js';

const EXPIRY = '### Requirement 2: Expiry\n1. WHEN a day passes THEN the system SHALL delete the export';

/** Where fewer than this share are cited, the spec cites an ID now and then but does not trace by ID. */
const TRACED_SHARE = 0.5;

function isCovered(item: Item, index: SpecIndex, files: Set<string>): boolean {
  const isCited = index.linksTo(item).some((link) => link.kind === 'covers' && files.has(link.at.file));
  return isCited || index.children(item).some((part) => isCovered(part, index, files));
}

function needingCover({ kind, ids }: ExpectedCoverage, index: SpecIndex): Item[] {
  const isRepeat = (item: Item): boolean => index.find(item.id, [kind]) !== item;
  return index
    .ofKind(kind)
    .filter((item) => !item.optional && !isRepeat(item) && (ids?.test(item.id) ?? true));
}

/** The items and file names that have had their finding. */
type Told = Set<string | Item>;

function* notCarried(spec: Spec, told: Told): Generator<Problem> {
  for (const { item, into, status, sure } of spec.carried?.coverage ?? []) {
    if (status !== 'MISSING') continue;
    if (sure) told.add(item);
    const name = nameOf(into);
    yield {
      at: item.at,
      // Wording is all there is to go by, so a requirement that leaves some trace may be met in other words.
      severity: sure ? undefined : 'INFO',
      description: `Nothing in ${name} ${sure ? 'covers' : 'clearly covers'} ${titled(item)}`,
      suggestion: `Say in ${name} how it is met, or mark it out of scope`,
    };
  }
}

function* notCited(expected: ExpectedCoverage, spec: Spec, told: Told): Generator<Problem> {
  const index = indexOf(spec);
  const { by, kind, severity, sparse } = expected;
  const documents = spec.documents.filter(({ role }) => role === by);
  const [document] = documents;
  const items = needingCover(expected, index);
  if (!document || (by === 'tasks' && !index.ofKind('task').length)) return;
  const files = new Set(documents.map(({ file }) => file));
  const uncovered = items.filter((item) => !isCovered(item, index, files));
  const cited = items.length - uncovered.length;
  const name = nameOf(document.file);
  if (uncovered.length && (cited === 0 || (sparse && cited < items.length * TRACED_SHARE))) {
    if (told.size === told.add(name).size) return;
    const total = plural(items.length, kind, kind === 'story' ? 'stories' : undefined);
    yield {
      at: { file: document.file, line: firstLine(document.outline) },
      severity: 'INFO',
      description: `${name} does not trace by ID (it cites ${cited} of ${total}), so its coverage is not checked`,
      suggestion: `Cite the ID of the ${kind} that each ${by === 'tasks' ? 'task' : 'part'} serves`,
    };
    return;
  }
  for (const item of uncovered.filter((each) => told.size < told.add(each).size)) {
    yield {
      at: item.at,
      severity,
      description: `${by === 'tasks' ? 'No task' : `Nothing in ${name}`} covers ${titled(item)}`,
      suggestion: `${by === 'tasks' ? `Add a task that cites ${label(item)}` : `Cite ${label(item)} where ${name} meets it`}, or mark it out of scope`,
    };
  }
}

export const uncoveredRequirement = defineRule({
  name: 'uncovered-requirement',
  severity: 'WARNING',
  needsWholeSpec: true,
  why: 'A requirement that no task or design covers will not be built.',
  examples: {
    pass: kiroExample('- [ ] 1. Write and expire the CSV\n  - _Requirements: 1.1, 2.1_', EXPIRY),
    fail: kiroExample('- [ ] 1. Write the CSV\n  - _Requirements: 1.1_', EXPIRY),
  },
  reports: ['requirements.md:4 No task covers Requirement 2 "Expiry"'],
  *check({ spec, expects }) {
    const told = new Set<string | Item>();
    yield* notCarried(spec, told);
    for (const expected of expects.coverage ?? []) yield* notCited(expected, spec, told);
  },
});
