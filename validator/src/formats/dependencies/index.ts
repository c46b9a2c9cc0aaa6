import { statementsIn } from '../../markdown/statements.js';
import { blanked, lineAt } from '../../markdown/text.js';
import { uniqueBy } from '../../model/collections.js';
import type { Link } from '../../model/spec.js';
import { membersOf } from '../ids.js';
import { itemFinder } from '../items.js';
import { drawnLinks } from './drawings.js';
import { mention, type Plan } from './plan.js';
import { sentenceLinks } from './sentences.js';

/** A note may well name a task that is gone, or one to come. */
const ABOUT_NUMBERING =
  /\b(?:removed|deleted|dropped|merged|replaced|renumbered|skipped|reserved|former(?:ly)?|was|were|old|original(?:ly)?|superseded|moved|deferred|next|e\.g|example|sequential)\b|削除|欠番|删除|合并|удал/i;

/** The tasks that a summary names, as in `Bookings (T001-T004) come first`. Plain numbers may be anything. */
function summaryMentions(plan: Plan): Link[] {
  const ownerAt = itemFinder(plan.tasks);
  const shapeOf = (id: string): string => /^\D+\d+/.exec(id)?.[0].replace(/\d/g, '0') ?? '';
  const shapes = new Set(plan.ids.map(shapeOf).filter(Boolean));
  return statementsIn(shapes.size ? plan.document.outline.blocks : []).flatMap((statement) => {
    if (ownerAt(statement.line)) return [];
    const text = blanked(statement, 'code', 'struck');
    const unknown = plan
      .cite(text)
      .filter((citation) => shapes.has(shapeOf(citation.id)))
      .flatMap((citation) =>
        // `T012` may stand for T012a and T012b.
        membersOf({ ...citation, through: citation.through ?? citation.id }, plan.ids)
          .filter((id) => !plan.find(id) && !plan.isForeign(text, citation))
          .map((id) => mention(plan, id, lineAt(statement, citation.start))),
      );
    return unknown.length && ABOUT_NUMBERING.test(text) ? [] : unknown;
  });
}

/** All that a task list says about the order of its tasks, after what the format read in its own `fields`. */
export function readDependencies(plan: Plan, fields: readonly Link[] = []): Link[] {
  const pair = ({ from, to, reversed = false }: Link): string => `${from?.at.line} ${to} ${reversed}`;
  const inFields = new Set(fields.map(pair));
  const said = sentenceLinks(plan).filter((link) => !inFields.has(pair(link)));
  const links = [...fields, ...said, ...drawnLinks(plan), ...summaryMentions(plan)];
  return uniqueBy(links, (link) => `${pair(link)} ${link.at.line}`);
}
