import { statementsIn } from '../markdown/statements.js';
import { lineAt } from '../markdown/text.js';
import { folderOf, nameOf } from '../model/paths.js';
import type { Document, Item, Link } from '../model/spec.js';
import { membersOf, type Citation } from './ids.js';
import { itemFinder } from './items.js';
import type { Project } from '../project/project.js';

/** Tells whether a cited ID belongs to another feature, because that feature is named beside it. */
export type IsForeign = (text: string, citation: Citation) => boolean;

const NEARBY = 50;
/** `003-auth`, `spec 003`, `Feature #12`, or `003` right before the ID. */
const NUMBERED_FEATURE =
  /(?<![\w-])(0\d\d)-[a-z]{2}|\b(?:spec|feature|spécification)s?[ -]#?(\d{2,4})\b|(?<![\w./-])(0\d\d)(?:'s|的|の)?[ /:]$/gi;
const NAMED_DOCUMENT = /\b(?:PRD|RFC|ADR|constitution|parent spec)\b(?:\.md)?(?:'s)?\W{0,3}$/i;

export function foreignTest(specPath: string, { workspace }: Project): IsForeign {
  const own = nameOf(specPath);
  const ownNumber = parseInt(own);
  let siblings: string[] | undefined;
  return (text, { start, end }) => {
    const before = text.slice(Math.max(0, start - NEARBY), start);
    const after = /^[^.;]*/.exec(text.slice(end, end + NEARBY))?.[0] ?? '';
    const namesNumber = (part: string): boolean =>
      [...part.matchAll(NUMBERED_FEATURE)].some(([, a, b, c]) => Number(a ?? b ?? c) !== ownNumber);
    if (namesNumber(before) || namesNumber(`${after}.`) || NAMED_DOCUMENT.test(before)) return true;
    siblings ??= specPath
      ? workspace.names(folderOf(specPath)).filter((name) => name !== own && !name.includes('.'))
      : [];
    // A one-word name, such as `auth`, is a feature's only when it stands right beside the ID.
    const beside = new Set([
      /([\w-]+)(?:'s| spec|の)?[ /:#]+(?:requirements? )?$/i.exec(before)?.[1],
      /^ (?:in|of|from) (?:the )?([\w-]+)/.exec(after)?.[1],
    ]);
    const words = new Set(`${before} ${after}`.match(/\w+(?:-\w+)+/g));
    return siblings.some((name) => beside.has(name) || words.has(name));
  };
}

/** One link for each ID that the citations stand for. */
export function linksTo(citations: Citation[], defined: readonly string[], link: Omit<Link, 'to'>): Link[] {
  return [...new Set(citations.flatMap((citation) => membersOf(citation, defined)))].map((to) => ({
    ...link,
    to,
  }));
}

interface CoverageReading {
  cite: (text: string) => Citation[];
  isForeign: IsForeign;
  /** The items that may be cited. */
  targets: readonly Item[];
  /** The items of this document that may cite them. */
  owners: readonly Item[];
  expects: Link['expects'];
}

/** A `covers` link for every ID cited anywhere in a document, from the item that it stands in. */
export function coversIn(
  document: Document,
  { cite, isForeign, targets, owners, expects }: CoverageReading,
): Link[] {
  const ownerAt = itemFinder(owners);
  const defined = targets.map((item) => item.id);
  const cited = new Map<Item | number, Set<string>>();
  return statementsIn(document.outline.blocks).flatMap((statement) => {
    const citations = cite(statement.text).filter((citation) => !isForeign(statement.text, citation));
    if (!citations.length) return [];
    const from = ownerAt(statement.line);
    const seen = cited.get(from ?? statement.line) ?? new Set();
    cited.set(from ?? statement.line, seen);
    const links = citations.flatMap((citation) => {
      const at = { file: document.file, line: lineAt(statement, citation.start) };
      return linksTo([citation], defined, { kind: 'covers', from, expects, at });
    });
    return links.filter(({ to }) => seen.size < seen.add(to).size);
  });
}
