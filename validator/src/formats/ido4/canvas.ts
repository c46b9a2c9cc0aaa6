// A technical canvas stands between a strategic spec and the technical spec that is written from it.
import { fieldsIn } from '../../markdown/fields.js';
import { findSection, sectionsIn, titleOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { marked } from '../../markdown/text.js';
import type { Outline, Section } from '../../model/outline.js';
import type { Document, Field, Item, Spec } from '../../model/spec.js';
import { itemAt } from '../items.js';
import type { Project } from '../../project/project.js';

/** For `Project.mayHold`. */
export const CANVAS_SIGN = /^[#*\s\p{S}]{0,12}Tech(?:nical)?\s+Canvas\b/imu;

const TITLE = /^Tech(?:nical)? Canvas ?(?:[:\-–—]|$)/i;
const CAPABILITY = /^Capability ?[:\-–—]\s*(.*)/i;
/** `EXP-01 — Title`, `EXP-01: Title` or `[EXP-01] Title`. */
const ID_AND_TITLE = /^\[?([A-Za-z]{2,5}-\d{1,3}[A-Za-z]?)\b\]?\s*[:\-–—]?\s*(.*)/;
const COMPLEXITY_SECTION = /^Complexity\b/i;
/** The rating that opens an assessment: `Low.`, `Complexity: medium-high`, `Overall: high`. */
const RATING =
  /^(?:(?:overall|complexity|rating) ?: ?)?((?:very )?(?:low|medium|moderate|high)(?:(?:[-–/]| to )(?:medium|high))?)(?= complexity| ?(?:[.,:;(–—]|- |$))/i;
const MARKDOWN_PATH = /^.{1,500}?\.md\b/i;

const titleSection = ({ blocks }: Outline): Section | undefined =>
  blocks.find((block): block is Section => block.kind === 'section' && block.level === 1);

/** The `> Source:` line below the title, which names the strategic spec. */
export function sourceOf(outline: Outline): Field | undefined {
  const header = titleSection(outline)?.children ?? [];
  const source = fieldsIn(header).find(({ key }) => key === 'source');
  if (!source) return undefined;
  const path = marked(source.content, 'link')[0]?.target ?? source.value;
  return { key: 'source', value: MARKDOWN_PATH.exec(path)?.[0] ?? path, line: source.line };
}

/** The title alone is not enough: designers use the same words. */
export function isCanvas(outline: Outline): boolean {
  const title = titleSection(outline);
  if (!title || !TITLE.test(titleOf(title))) return false;
  return (
    /\.md$/i.test(sourceOf(outline)?.value ?? '') ||
    sectionsIn(outline.blocks).some((section) => CAPABILITY.test(titleOf(section)))
  );
}

function complexityOf(capability: Section): Field[] {
  const [first] = statementsIn(findSection(capability.children, COMPLEXITY_SECTION)?.children ?? []);
  const rating = first && RATING.exec(first.text)?.[1];
  return rating ? [{ key: 'complexity', value: rating.toLowerCase(), line: first.line }] : [];
}

function capabilitiesIn(document: Document): Item[] {
  return sectionsIn(document.outline.blocks).flatMap((section) => {
    const name = CAPABILITY.exec(titleOf(section))?.[1];
    if (name === undefined) return [];
    const [, id = '', title = name] = ID_AND_TITLE.exec(name) ?? [];
    const fields = [...complexityOf(section), ...fieldsIn(section.children)];
    return [{ ...itemAt(document, section, 'capability', id, title), fields }];
  });
}

/** Each capability has the field `complexity` where its assessment opens with a rating, such as `low`. */
export async function readCanvas(path: string, project: Project): Promise<Spec> {
  const document = await project.document(path, 'design', 'canvas');
  return { format: 'ido4', path, documents: [document], items: capabilitiesIn(document), links: [] };
}
