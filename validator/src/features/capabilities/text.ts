// How each reading command's result is worded. The caller passes each line through `safe`.
import { groupBy, uniqueBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { listOf, plural } from '../../model/phrases.js';
import { bullets, heading, paragraph, table, toMarkdown } from '../../report/markdown/nodes.js';
import { columns } from '../../report/terminal.js';
import type { Assessment } from './assess.js';
import type { Backfill } from './backfill.js';
import { unmetIn, type Brief, type GapSummary } from './describe.js';
import { diffMap, type CapabilityDiff, type FieldDiff } from './diff.js';
import type { CapabilityImpact } from './impact.js';
import type { Inspection } from './inspect.js';
import { HEALTH, listCapabilities, mapStatus } from './overview.js';
import type { SearchResult } from './search.js';

const under = (title: string, entries: readonly string[]): string[] =>
  entries.length ? [`${title}:`, ...entries.map((entry) => `  ${entry}`)] : [];
const briefLine = ({ id, title, status }: Brief): string => `${id}  ${title} (${status})`;
const gapLine = ({ message, accepted }: GapSummary): string =>
  accepted ? `${message} (accepted: ${accepted})` : message;
const checkLine = ({ description, command }: { description?: string; command?: string }): string =>
  [command, description].filter(Boolean).join('  # ');

export function listText({ domains, capabilities }: Awaited<ReturnType<typeof listCapabilities>>): string[] {
  const areas = groupBy(capabilities, ({ area }) => area);
  return [
    ...domains.flatMap(({ name, description }) => [
      [name || '(no area)', description].filter(Boolean).join(': '),
      ...columns((areas.get(name) ?? []).map(({ id, status, title }) => [id, status, title])).map(
        (line) => `  ${line}`,
      ),
    ]),
    plural(capabilities.length, 'capability', 'capabilities'),
  ];
}

export function inspectionText({ capability, prerequisites, dependents, gaps }: Inspection): string[] {
  const {
    file,
    type,
    summary,
    intent,
    tags,
    acceptance,
    guidance,
    references,
    automated,
    manual,
    features,
    replacement,
  } = capability;
  const facts = {
    File: file,
    Type: type,
    Summary: summary,
    Intent: intent,
    Owner: capability.owner,
    Release: capability.release,
    Replacement: replacement,
    Tags: tags.join(', '),
  };
  return [
    briefLine(capability),
    ...Object.entries(facts).flatMap(([name, value]) => (value ? `${name}: ${value}` : [])),
    ...under(
      'Acceptance',
      acceptance.map(
        (text, at) =>
          `${at + 1}. ${text}${unmetIn(capability).includes(text) ? ' (not met, by its saved review)' : ''}`,
      ),
    ),
    ...under('Guidance', guidance),
    ...under('Needs', prerequisites.map(briefLine)),
    ...under('Needed by', dependents.map(briefLine)),
    ...under('Implemented in', references),
    ...under('Automated checks', automated.map(checkLine)),
    ...under('Manual checks', manual),
    ...under('Gaps', gaps.map(gapLine)),
    ...under(
      'Features',
      features.map(({ slug, role }) => (role ? `${slug} (${role})` : slug)),
    ),
    ...under('See also', [...capability.specRefs, ...capability.decisionRefs, ...capability.kbRefs]),
  ];
}

export function searchText({
  question,
  answer,
  matches,
  total,
  corrections,
  proposed,
}: SearchResult): string[] {
  const offer = proposed
    ? [
        'There is no map yet, so this is from the specs and the code. Start one with `specgraph capabilities backfill`.',
      ]
    : [];
  if (answer === 'none') return [`No capability matches ${quote(question)}.`, ...offer];
  return [
    ...corrections.map(({ typed, readAs }) => `Read ${quote(typed)} as ${quote(readAs)}.`),
    ...(answer === 'partial' ? ['No capability matches all of it. These match a part:'] : []),
    ...matches.flatMap((match) => [
      briefLine(match),
      `  ${match.excerpt ?? match.summary}`,
      ...(proposed && match.specRefs.length ? [`  See ${listOf(match.specRefs, 'and', 3)}`] : []),
      ...match.unmet.map((criterion) => `  Not met, by its saved review: ${criterion}`),
      ...(match.missing.length ? [`  Says nothing of: ${match.missing.join(', ')}`] : []),
    ]),
    ...(total > matches.length ? [`${total - matches.length} more (--limit)`] : []),
    ...offer,
  ];
}

export function statusText({ counts, capabilities }: Awaited<ReturnType<typeof mapStatus>>): string[] {
  return [
    ...HEALTH.flatMap((health) =>
      under(
        health,
        capabilities
          .filter((each) => each.health === health)
          .flatMap(({ id, reasons }) => [id, ...reasons.map((reason) => `  ${reason}`)]),
      ),
    ),
    Object.entries(counts)
      .flatMap(([health, count]) => (count ? `${count} ${health}` : []))
      .join(', ') || 'The map is empty.',
  ];
}

export function impactText({
  capability,
  direct,
  transitive,
  checks,
  manual,
  gaps,
}: CapabilityImpact): string[] {
  return [
    briefLine(capability),
    ...(direct.length ? under('Direct dependents', direct.map(briefLine)) : ['Nothing depends on it.']),
    ...under('Through those', transitive.map(briefLine)),
    ...under(
      'Checks to run',
      uniqueBy(checks, ({ command, description }) => command ?? description).map(checkLine),
    ),
    ...under(
      'Manual steps',
      manual.map(({ capability: id, step }) => `${id}: ${step}`),
    ),
    ...under('Gaps', gaps.map(gapLine)),
  ];
}

export function assessmentText(assessments: readonly Assessment[]): string[] {
  const all = assessments.flatMap(({ criteria }) => criteria);
  return [
    ...assessments.flatMap((each) => [
      briefLine(each),
      ...(each.criteria.length ? [] : ['  It has no acceptance criteria.']),
      ...each.criteria.flatMap(({ status, criterion, evidence, note, accepted }, at) => [
        `  ${at + 1}. ${status.padEnd(9)}  ${criterion}`,
        ...[
          ...evidence.map(({ file, line, text }) => `${file}:${line}  ${text.slice(0, 100)}`),
          note,
          accepted && `Accepted: ${accepted}`,
        ].flatMap((line) => (line ? `       ${line}` : [])),
      ]),
    ]),
    ['covered', 'uncertain', 'uncovered']
      .map((status) => `${all.filter((each) => each.status === status).length} ${status}`)
      .join(', '),
  ];
}

function fieldText({ field, before = '', after = '', added, removed }: FieldDiff): string {
  if (added && removed) return `${field} +${added.length}/-${removed.length}`;
  return before.length + after.length > 60
    ? `${field} reworded`
    : `${field} ${before || '(none)'} → ${after || '(none)'}`;
}

const detailOf = ({ from, side, fields }: CapabilityDiff): string =>
  [from && `from ${from}`, side && `its file has errors in the ${side}`, ...fields.map(fieldText)]
    .filter(Boolean)
    .join(', ');

export function diffText({ base, changes }: Awaited<ReturnType<typeof diffMap>>): string[] {
  return [
    ...changes.flatMap((each) => [
      `${each.change.padEnd(7)}  ${each.id}  ${detailOf(each)}`.trimEnd(),
      ...each.fields
        .flatMap(({ field, removed = [] }) => (field === 'acceptance' ? removed : []))
        .map((text) => `         no longer: ${String(text)}`),
      ...(each.dependents.length ? [`         reaches ${listOf(each.dependents, 'and', 5)}`] : []),
    ]),
    `${plural(changes.length, 'capability differs', 'capabilities differ')} from ${base}`,
  ];
}

export function diffMarkdown({ base, changes }: Awaited<ReturnType<typeof diffMap>>): string {
  const entries = (sign: string, list: unknown[] = []): string[] =>
    list.map((entry) => `${sign}: ${typeof entry === 'string' ? entry : JSON.stringify(entry)}`);
  const criteria = changes.flatMap(({ id, fields }) => {
    const { added, removed } = fields.find(({ field }) => field === 'acceptance') ?? {};
    return added
      ? [
          heading(3, `Acceptance of ${id}`),
          bullets([...entries('Added', added), ...entries('Removed', removed)]),
        ]
      : [];
  });
  const rows = changes.map((each) => [
    each.change,
    each.id,
    detailOf(each),
    listOf(each.dependents, 'and', 10),
  ]);
  const body = rows.length ? table(['Change', 'Capability', 'Fields', 'Reaches'], rows) : paragraph('None.');
  return toMarkdown([heading(2, `Capability changes since ${base}`), body, ...criteria]).trimEnd();
}

export function backfillText({ proposals, moves }: Backfill, wrote = false): string[] {
  if (!proposals.length && !moves.length)
    return ['Nothing to propose: the map has all that the briefs, specs or code suggest.'];
  return [
    ...under(
      'Move into domains',
      moves.map(({ from, to }) => `${from} → ${to}`),
    ),
    ...[...groupBy(proposals, ({ area }) => area)].flatMap(([area, own]) =>
      under(
        area,
        own.flatMap(({ id, title, status, summary, source, references = [] }) => [
          `${id}  ${title} (${status})`,
          `  ${summary}`,
          `  From ${source}; ${plural(references.length, 'reference')} to code`,
        ]),
      ),
    ),
    wrote
      ? 'Written. Read each, and give it its checks with `specgraph capabilities update`.'
      : 'Nothing was written; add --write, with --only to pick some or --plan to merge, split and rename them.',
  ];
}
