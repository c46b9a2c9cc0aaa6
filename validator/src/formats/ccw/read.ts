import type { Problem } from '../../model/finding.js';
import { didYouMean } from '../../text/nearest.js';
import { nameOf } from '../../model/paths.js';
import { fieldOf, label, quote, type Document, type Item, type Spec } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { foreignTest } from '../citations.js';
import { readDefinitions } from '../definitions.js';
import type { Candidate } from '../format.js';
import type { Project } from '../../project/project.js';
import { criteriaOf, fileItem, storiesOf } from './items.js';
import { BRIEF_FILE, GOAL_ID, idInName, LIST_FILE, PARTS, type Part } from './layout.js';
import { linksIn } from './links.js';

const PRIORITIES = ['Must', 'Should', 'Could', "Won't"];
/** Other scales that teams use. A word in another script cannot be judged. */
const OTHER_SCALE = /^(?:p\d|critical|high|medium|low)\b|^[^a-z]/i;

/** The MoSCoW word that a value starts with, as in `must have`. */
export function priorityIn(value: string): string | undefined {
  const word = /^[a-z'’]+/i.exec(value)?.[0].replace(/['’]/, '').toLowerCase();
  return PRIORITIES.find((priority) => priority.replace("'", '').toLowerCase() === word);
}

function strangePriority(item: Item): Problem[] {
  const { value = '', line = 1 } = fieldOf(item, 'priority') ?? {};
  if (!value || priorityIn(value) || OTHER_SCALE.test(value)) return [];
  return [
    {
      at: { file: item.at.file, line },
      severity: 'WARNING',
      description: `${label(item)} has priority ${quote(value)}, which is not a known one`,
      suggestion: didYouMean(value, PRIORITIES) ?? `Use ${listOf(PRIORITIES, 'or')}`,
    },
  ];
}

function partsOf(whole: Item, document: Document): Item[] {
  if (whole.kind === 'requirement') return criteriaOf(whole, document);
  return whole.kind === 'task' ? storiesOf(whole, document) : [];
}

async function readPart(
  part: Part,
  { path, files }: Candidate,
  project: Project,
): Promise<{ documents: Document[]; items: Item[] }> {
  const folder = `${path}/${part.folder}`;
  const single = files.filter((file) => file.startsWith(`${folder}/`) && idInName(file, part));
  const lists = files.filter((file) => file === `${folder}/${LIST_FILE}` || file === `${folder}.md`);
  const variantOf = (file: string): string => {
    if (lists.includes(file)) return single.length ? 'list' : 'inline';
    return nameOf(file).startsWith('NFR') ? 'quality' : 'item';
  };
  const documents = await Promise.all(
    [...single, ...lists].map((file) => project.document(file, part.role, variantOf(file))),
  );
  const items = documents
    .filter(({ variant }) => variant !== 'list')
    .flatMap((document) => {
      const wholes =
        document.variant === 'inline'
          ? readDefinitions(document, part.id, () => part.kind)
          : [fileItem(document, part)];
      return wholes.flatMap((whole) => [whole, ...partsOf(whole, document)]);
    });
  return { documents, items };
}

export async function readCcw(candidate: Candidate, project: Project): Promise<Spec> {
  const { path, files } = candidate;
  const parts = await Promise.all(PARTS.map((part) => readPart(part, candidate, project)));
  const linking = parts.flatMap(({ documents }) => documents);
  const others = await Promise.all(
    files
      .filter((file) => !linking.some((document) => document.file === file))
      .map((file) => project.document(file, file === `${path}/${BRIEF_FILE}` ? 'proposal' : 'notes')),
  );
  const goals = others.flatMap((document) =>
    document.role === 'proposal' ? readDefinitions(document, GOAL_ID, () => 'group') : [],
  );
  const items = [...goals, ...parts.flatMap((part) => part.items)];
  const isForeign = foreignTest(path, project);
  return {
    format: 'ccw',
    path,
    documents: [...linking, ...others],
    items,
    links: linking.flatMap((document) => linksIn(document, items, isForeign)),
    invalidValues: items.flatMap(strangePriority),
  };
}
