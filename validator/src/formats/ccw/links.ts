import { sectionsAt, titleOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { lineAt, marked } from '../../markdown/text.js';
import { uniqueBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import type { RichText } from '../../model/outline.js';
import type { Document, Item, ItemKind, Link, LinkKind } from '../../model/spec.js';
import type { IsForeign } from '../citations.js';
import { citationReader, membersOf, type Citation } from '../ids.js';
import { itemFinder } from '../items.js';
import { DECISION_ID, EPIC_ID, GOAL_ID, OWN_ID_KEY, REQUIREMENT_ID, STORY_ID } from './layout.js';

/** Goals and stories often have no IDs of their own, and then one that is cited cannot be checked. */
const TARGETS: { cite: (text: string) => Citation[]; kind: ItemKind; mayLackIds?: true }[] = [
  { cite: citationReader(REQUIREMENT_ID), kind: 'requirement' },
  { cite: citationReader(DECISION_ID), kind: 'decision' },
  { cite: citationReader(EPIC_ID), kind: 'task' },
  { cite: citationReader(STORY_ID), kind: 'task', mayLackIds: true },
  { cite: citationReader(GOAL_ID), kind: 'group', mayLackIds: true },
];

/** A heading or label whose IDs are links, and not talk. */
const LINK_LABEL =
  /^(?:related |mapped |linked )?(?:trac(?:es?|eability)|requirements|architecture|dependenc|depends|implemented by|需求|架构|依赖|追溯)/i;
const LABEL = /^(.{1,30}?):/;
const DEPENDENCY_KEY = /^(?:epic_)?(?:dependencies|depends_on|blocked_by)$/;
/** `EPIC-001 (blocking): why`, `Depends on: EPIC-001`. A soft dependency orders nothing. */
const BLOCKING_LINE = /^EPIC-\d+ ?\(blocking\)|^(?:depends on|blocked by):/i;

/** Text that may cite IDs. */
interface Statement extends RichText {
  from?: Item;
  /** The IDs are there to be links. */
  isFirm: boolean;
  isDependency: boolean;
}

function frontMatterStatements({ outline: { frontMatter } }: Document, from?: Item): Statement[] {
  return Object.entries(frontMatter?.data ?? {})
    .filter(([key]) => !OWN_ID_KEY.test(key) && key !== 'title' && key !== 'session_id')
    .map(([key, value]) => ({
      // A path, such as `../epics/EPIC-001-pay.md`, names a file that was read to write this one.
      text: [value]
        .flat()
        .filter((each) => typeof each === 'string' && !each.includes('/'))
        .join(', '),
      line: frontMatter?.lines[key] ?? 1,
      from,
      isFirm: true,
      isDependency: DEPENDENCY_KEY.test(key),
    }));
}

function isFirm(statement: RichText, { outline }: Document): boolean {
  const { text, line } = statement;
  // `[REQ-001](REQ-001-export.md)`
  const isLinked = marked(statement, 'link').some(
    (link) => /\d$/.test(link.text) && link.target?.includes('.md'),
  );
  const section = sectionsAt(outline, line).at(-1);
  const isListed = section !== undefined && section.level > 1 && LINK_LABEL.test(titleOf(section));
  return isListed || LINK_LABEL.test(LABEL.exec(text)?.[1] ?? '') || isLinked;
}

function kindOf({ from, isDependency }: Statement, document: Document, target: ItemKind): LinkKind {
  if (from && isDependency && target === from.kind) return 'depends-on';
  if (target === 'requirement' && document.role !== 'requirements') return 'covers';
  return target === 'decision' && from?.kind === 'task' ? 'covers' : 'mentions';
}

/** The links of one document. `items` are all those of the spec. */
export function linksIn(document: Document, items: readonly Item[], isForeign: IsForeign): Link[] {
  const { file, outline, variant } = document;
  const own = items.filter((item) => item.at.file === file && item.kind !== 'criterion');
  const ownerAt = itemFinder(own);
  const defined = items.map(({ id }) => id);
  const epics = new Map(
    items.filter(({ kind, parent }) => kind === 'task' && !parent).map((epic) => [epic.id, epic]),
  );
  // A row of the epics' matrix speaks for the epic that it names.
  const epicIn = (text: string): Item | undefined =>
    document.role === 'tasks' ? epics.get(EPIC_ID.exec(text)?.[0] ?? '') : undefined;
  const whole = variant === 'list' || variant === 'inline' ? undefined : own[0];
  const statements = [
    ...frontMatterStatements(document, whole),
    ...statementsIn(outline.blocks)
      .filter(({ line }) => line !== whole?.at.line)
      .map((line) => ({
        ...line,
        from: ownerAt(line.line) ?? epicIn(line.text),
        isFirm: isFirm(line, document),
        isDependency: variant !== 'list' && BLOCKING_LINE.test(line.text),
      })),
  ];
  const targets = TARGETS.filter(
    ({ cite, mayLackIds }) => !mayLackIds || defined.some((id) => cite(id).length > 0),
  );
  const links = statements.flatMap((statement) => {
    const { text, from } = statement;
    return targets.flatMap(({ cite, kind }) =>
      cite(text)
        .filter((citation) => (statement.isFirm && !text.includes('SPEC-')) || !isForeign(text, citation))
        .flatMap((citation) =>
          membersOf(citation, defined).map((to) => ({ to, line: lineAt(statement, citation.start) })),
        )
        .filter(({ to }) => to !== from?.id || statement.isDependency || variant === 'list')
        .map(({ to, line }): Link => {
          const link = { from, to, expects: [kind], at: { file, line }, loose: !statement.isFirm };
          return { kind: kindOf(statement, document, kind), ...link };
        }),
    );
  });
  // The templates state each link two or three times. One to an unknown ID is one slip, so it is kept once.
  const known = new Set(defined.map(idKey));
  return uniqueBy(
    links.sort((a, b) => Number(a.loose) - Number(b.loose)),
    ({ from, kind, to }) => (known.has(idKey(to)) ? `${from?.at.file}:${from?.at.line} ${kind} ${to}` : to),
  );
}
