import { statementsIn } from '../../markdown/statements.js';
import { lineAt } from '../../markdown/text.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link } from '../../model/spec.js';
import { isWithdrawnAt } from '../withdrawn.js';
import { citationReader, membersOf } from '../ids.js';
import { itemFinder } from '../items.js';
import { CITED_ID, SHORT_ID } from './requirements.js';

const readCitations = citationReader(new RegExp(`${CITED_ID.source}|${SHORT_ID.source}`));
const STATED =
  /^(?:implements|covers|(?:related |prd )?requirements?|requisitos?|traced to\b[^:]{0,20}|refs?):/i;

const familyOf = (id: string): string => /^[A-Z]*/.exec(id)?.[0] ?? '';

/** The requirement and story IDs that a techspec or a task file cites. `owner` is the task that a file is about. */
export function citationLinks(document: Document, items: Item[], owner?: Item): Link[] {
  const { file, outline } = document;
  const defined = items.filter(({ kind }) => kind === 'requirement' || kind === 'story').map(({ id }) => id);
  const keys = new Set(defined.map(idKey));
  const families = new Set(defined.map(familyOf));
  const holderAt = itemFinder(items.filter(({ at }) => at.file === file));
  // `FR-2` stands for FR-2.1 and FR-2.2 where only those are written out.
  const meant = (id: string): string[] => {
    const parts = keys.has(idKey(id))
      ? []
      : defined.filter((other) => idKey(other).startsWith(`${idKey(id)}.`));
    return parts.length ? parts : [id];
  };

  return statementsIn(outline.blocks).flatMap((statement) => {
    const { text, line } = statement;
    const isStated = STATED.test(text);
    const citations = readCitations(text);
    const from = !citations.length || isWithdrawnAt(outline, line) ? undefined : (holderAt(line) ?? owner);
    return (
      citations
        // `F5` may as well be a key on the keyboard.
        .filter(
          ({ id }) => isStated || (familyOf(id) === 'F' ? keys.has(idKey(id)) : families.has(familyOf(id))),
        )
        .flatMap((citation) =>
          membersOf(citation, defined)
            .flatMap(meant)
            .map((to): Link => ({
              kind: 'covers',
              from,
              to,
              expects: ['requirement', 'story'],
              at: { file, line: lineAt(statement, citation.start) },
              loose: !isStated || !families.has(familyOf(to)),
            })),
        )
    );
  });
}
