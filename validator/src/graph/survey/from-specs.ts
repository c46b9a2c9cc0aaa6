// The capabilities that specs describe: one for the spec of a feature, several for that of a whole product.
import { formatNamed } from '../../formats/index.js';
import { allSpecs } from '../../formats/load.js';
import type { Project } from '../../project/project.js';
import { sectionsAt, sectionsIn, textOf, titleOf } from '../../markdown/outline.js';
import { marked } from '../../markdown/text.js';
import { groupBy } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import { nameOf } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import { isTraced } from '../coverage.js';
import { nodesOf, specNodes, type Node } from '../nodes.js';
import { stageOf } from '../stage.js';
import { withParts } from '../walk.js';
import { candidate, type Candidate } from './candidate.js';
import { listedFeatures } from './listed.js';
import { summaryOfBlocks, summaryOfNodes, summaryOfSpec } from './summary.js';
import {
  bareTitle,
  capabilityName,
  isNameless,
  isShort,
  isUpkeep,
  shareIn,
  spokenName,
  subjectTerms,
} from './titles.js';
import { MAKER_ROLE, MAKING_VERB } from './wording.js';

type Part = Pick<Candidate, 'title' | 'area' | 'summary' | 'nodes'>;

/** With more stories than this, the epics are the features. */
const MOST_STORIES = 30;
const MOST_WORDS = 9;
/** Among this many specs or fewer, one that has parts is taken to be about several features. */
const FEW_SPECS = 2;
/** This many living specs are a division into features already. */
const MANY_SPECS = 5;
const MOST_ROLES = 0.7;
const QUALITY_ID = /^(?:NFR|SC|CON)/i;
const FUNCTIONAL = /(?<!non-?)functional|features|(?<!非)(?:功能|機能)/i;
/** What a user story asks for. */
const WISH = /\bI (?:want|need|can)(?: to)? (.+?)(?:,| so | by | with | using |\.|$)/i;

/** Who tells a user story. */
const ROLE = /\bAs (?:an?|the) ([^,\n]{2,60}?),?\s+I (?:want|need|can)|作为([^，,\n]{2,20})[，,]/i;

/** A wish that something be so, and not to do something: "the pages *to be* legible". */
const QUALITY_WISH = / to (?:be|have|meet|scale|work|look|feel) (?!able )|^the [\w -]{1,30} to /i;
/** What a Japanese story ends in: "I want to". */
const WISH_ENDING = /(?:を実装|を)?(?:したい|行いたい)$/;
/** A task with a longer title tells how the work is done. */
const MOST_TASK_WORDS = 7;

/** How a reference names a spec. */
export const addressOf = ({ path, documents }: Spec): string => path || (documents[0]?.file ?? '');

const nodesIn = (spec: Spec, ...kinds: Node['kind'][]): Node[] =>
  specNodes(spec).nodes.filter(({ kind, item }) => kinds.includes(kind) && !item?.optional);

const partOf = (node: Node): Part => ({
  title: bareTitle(
    WISH.exec(node.title)?.[1] ?? (node.kind === 'task' ? node.title.replace(MAKING_VERB, '') : node.title),
  ),
  area: node.parent?.kind === 'epic' ? capabilityName(bareTitle(node.parent.title)) : undefined,
  summary: summaryOfNodes([node]),
  nodes: [node],
});

function sectionsOver({ spec, at, item }: Node): Section[] {
  const outline = spec.documents.find(({ file }) => file === at.file)?.outline;
  return (outline ? sectionsAt(outline, at.line) : []).filter((section) => section !== item?.blocks[0]);
}

/** The nearest heading, or line in bold, above a requirement that names a subject. */
function headingOver(node: Node): Block | undefined {
  const above = sectionsOver(node);
  const label = above
    .at(-1)
    ?.children.findLast(
      (block) =>
        block.kind === 'prose' &&
        block.line < node.at.line &&
        marked(block, 'bold')[0]?.text.length === block.text.length,
    );
  const headings = [...above.filter(({ level }) => level > 1), ...(label ? [label] : [])];
  if (headings.some(({ text }) => isUpkeep(text))) return undefined;
  return headings.findLast((block) => !isNameless(bareTitle(titleOf(block))));
}

function byHeading(spec: Spec): Part[] {
  const requirements = nodesIn(spec, 'requirement').filter(({ item }) => !QUALITY_ID.test(item?.id ?? ''));
  const functional = requirements.filter((node) =>
    sectionsOver(node).some(({ text }) => FUNCTIONAL.test(text)),
  );
  return [...groupBy(functional.length ? functional : requirements, headingOver)].flatMap(
    ([heading, nodes]) =>
      heading
        ? {
            title: bareTitle(titleOf(heading)),
            summary: summaryOfBlocks([heading]) ?? summaryOfNodes(nodes),
            nodes,
          }
        : [],
  );
}

function byList(spec: Spec): Part[] {
  const documents = spec.documents.filter(({ role }) => role === 'requirements' || role === 'proposal');
  return documents.flatMap(({ file, outline }) =>
    listedFeatures(outline).map(({ block, ...listed }) => ({
      ...listed,
      title: bareTitle(listed.title),
      nodes: nodesIn(spec, 'requirement', 'story').filter(
        ({ at }) => at.file === file && at.line >= block.line && at.line <= block.endLine,
      ),
    })),
  );
}

function byStory(spec: Spec): Part[] {
  const stories = nodesIn(spec, 'story');
  const epics = nodesIn(spec, 'epic');
  return (
    epics.length > 1 &&
    (formatNamed(spec.format).isSession || !stories.length || stories.length > MOST_STORIES)
      ? epics
      : stories
  ).map(partOf);
}

/** The ways in which a spec may be divided into features, the most telling first. */
const DIVISIONS: readonly ((spec: Spec) => Part[])[] = [
  (spec) => (nodesIn(spec, 'epic').length ? byStory(spec) : []),
  byHeading,
  byList,
  byStory,
  (spec) =>
    nodesIn(spec, 'requirement')
      .filter((node) => node.parts.length && isTraced(node))
      .map(partOf),
  (spec) => nodesIn(spec, 'phase').map(partOf),
  // A task with no subtasks is too small to be a feature.
  (spec) =>
    nodesIn(spec, 'task')
      .filter(
        ({ parent, parts, title }) =>
          !parent && isShort(title, MOST_TASK_WORDS) && parts.some(({ kind }) => kind === 'task'),
      )
      .map(partOf),
];

const named = (parts: Part[]): Part[] =>
  parts.flatMap((part) => {
    const title = capabilityName(part.title.replace(/^be able to /i, '').replace(WISH_ENDING, ''));
    return title && !QUALITY_WISH.test(part.title) && isShort(title, MOST_WORDS) ? { ...part, title } : [];
  });

function headingOf({ documents }: Spec): string {
  const [first] = sectionsIn(documents[0]?.outline.blocks ?? []);
  return first?.level === 1 ? first.text : '';
}

/** Nothing for a folder that is only numbered. */
const folderNameOf = (spec: Spec): string => spokenName(nameOf(addressOf(spec))).replace(/^phase ?\d*$/i, '');

const isAboutAll = (name: string, projectNames: readonly string[]): boolean =>
  isNameless(name) || projectNames.some((each) => shareIn(subjectTerms(name), subjectTerms(each)) === 1);

/** Whether a spec is named after the product, or after nothing, and not after a feature. */
export const isAboutWhole = (spec: Spec, projectNames: readonly string[]): boolean =>
  isAboutAll(folderNameOf(spec) || bareTitle(headingOf(spec)), projectNames);

/** The specs that describe or plan the product, as against maps and rules. */
export async function writtenSpecs(project: Project): Promise<Spec[]> {
  return (await allSpecs(project)).filter(({ format }) => !formatNamed(format).isReference);
}

/** The one capability that a feature's spec is about, unless it is upkeep. */
function asWhole(spec: Spec, projectNames: readonly string[]): Candidate[] {
  const [heading = '', folder = ''] = [bareTitle(headingOf(spec)), folderNameOf(spec)].map((name) =>
    name.replace(MAKING_VERB, ''),
  );
  const [headed, filed] = [subjectTerms(heading), subjectTerms(folder)];
  const saysLess = headed.size < filed.size && shareIn(headed, filed) === 1;
  const isWritten =
    !isNameless(heading) && !/^[a-z\d_-]+$/.test(heading) && isShort(heading, MOST_WORDS) && !saysLess;
  const slug = capabilityName(folder);
  const title = isWritten ? capabilityName(heading) : slug;
  if (!title || (isNameless(folder) ? isAboutAll(heading, projectNames) : !slug)) return [];
  return [candidate({ title, slug, summary: summaryOfSpec(spec), source: addressOf(spec), specs: [spec] })];
}

function partsOf(spec: Spec, among: number, projectNames: readonly string[]): Part[] | undefined {
  const stated = nodesIn(spec, 'capability');
  if (stated.length) return stated.map((node) => ({ ...partOf(node), area: node.parent?.title }));
  if (/^bug ?fix/i.test(headingOf(spec))) return [];
  const isLiving = stageOf(spec) === 'living';
  if (isLiving && among >= MANY_SPECS) return undefined;
  const isBroad =
    isAboutWhole(spec, projectNames) ||
    nodesIn(spec, 'epic').length > 1 ||
    (among <= FEW_SPECS && !isLiving && !isUpkeep(folderNameOf(spec)));
  return isBroad
    ? DIVISIONS.map((divide) => named(divide(spec))).find(({ length }) => length > 1)
    : undefined;
}

/** Whether nearly all its stories are told by the product's makers. Nothing if it has no stories. */
export function isForMakers({ specs, nodes }: Candidate): boolean | undefined {
  const roles = [...nodesOf(specs), ...nodes.flatMap(withParts)].flatMap(({ item, layer }) => {
    const told = item && layer === 'requirement' ? ROLE.exec(textOf(item).replaceAll('*', '')) : null;
    return told?.[1] ?? told?.[2] ?? [];
  });
  return roles.length
    ? roles.filter((role) => MAKER_ROLE.test(role)).length >= roles.length * MOST_ROLES
    : undefined;
}

export function fromSpecs(specs: readonly Spec[], projectNames: readonly string[]): Candidate[] {
  const found = specs.flatMap((spec) => {
    const parts = partsOf(spec, specs.length, projectNames);
    const area = stageOf(spec) === 'living' && specs.length > FEW_SPECS ? folderNameOf(spec) : undefined;
    return (
      parts?.map((part) =>
        candidate({ ...part, area: part.area ?? area, source: addressOf(spec), listedIn: spec }),
      ) ?? asWhole(spec, projectNames)
    );
  });
  const told = groupBy(found, isForMakers);
  const [inward = [], outward = []] = [told.get(true), told.get(false)];
  // Where developers tell as many stories as others do, they are the users.
  return inward.length < outward.length ? found.filter((each) => !inward.includes(each)) : found;
}
