import { listItemsIn, sectionsAt } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Section } from '../../model/outline.js';
import { familyOf, idKey } from '../../model/spec-index.js';
import type { Document, Item, ItemKind, Link, Spec } from '../../model/spec.js';
import { coversIn, foreignTest, linksTo, type IsForeign } from '../citations.js';
import { readDefinitions } from '../definitions.js';
import { readDependencies } from '../dependencies/index.js';
import { planOf } from '../dependencies/plan.js';
import { readDocuments, type Roles } from '../folders.js';
import type { Candidate } from '../format.js';
import { citationReader, type Citation } from '../ids.js';
import type { Project } from '../../project/project.js';
import { readAsPrd } from '../prd/requirements.js';
import { readTasks } from '../tasks.js';
import { readStories, storyNumberIn } from './stories.js';

export const ROLES: Roles = {
  'spec.md': 'requirements',
  'plan.md': 'design',
  'tasks.md': 'tasks',
  'data-model.md': 'notes',
};

/** `T001`, `T045a`, `T031-MIN`, `T012.1`, `T-001`, `T-UI01`. */
const TASK_ID =
  /T(?:-[A-Z]{1,4}(?=\d\d)|-)?\d{1,9}(?:\.\d{1,3})?(?:[a-zA-Z]\d{0,2})?(?:-[A-Z]{2,12}\d{0,2}|-[a-z](?![a-z]))?/;
/** `T003-1` or `T003-test` is a task where the list has one such; elsewhere `T003-5` is a range. */
const SPLIT_ID = /T\d{3}(?:[-_]\d|-[a-z]{2,12})(?![\w-])/;
/** `FR-001`, `FR-006a`, `FR-G1`, `FR-AUTH-001`, `FR-1.2`, `SC-002`, `A-003`. */
const NUMBERED_ID = /(?:N?FR|SC|RN?F|A)-(?:[A-Z]{1,8}-?)?\d{1,4}(?:[.-]\d{1,3}(?!\d))?[a-zA-Z]?/;
/** `SC-ENV`, `FR-SIGN-IN`, but not a template's `FR-XXX`. */
const LETTERED_ID = /(?:N?FR|SC)-(?!XX|NN)[A-Z]{2,12}(?:-[A-Z]{2,12}){0,2}/;
const orLettered = ({ source }: RegExp): RegExp => new RegExp(`(?:${source}|${LETTERED_ID.source})`);
const REQUIREMENT_ID = orLettered(NUMBERED_ID);
const CITED_ID = orLettered(/(?:N?FR|SC|RN?F)-(?:[A-Z]{1,8}-?)?\d{1,4}(?:\.\d{1,3})?[a-zA-Z]?/);
const citeRequirements = citationReader(CITED_ID);
/** `SR-001`, `SEC-C-001`: a family that the author made up, for security requirements or the like. */
const OWN_ID = /(?!US-)[A-Z]{2,8}(?:-[A-Z]{1,8})?-\d{1,4}[a-z]?/;
const citeOwn = citationReader(OWN_ID);
const DEMAND = /\b(?:MUST|SHALL)\b/;
/** `US-006-002` is a story of some other document, and no range. */
const citeStories = citationReader(/US-?\d{1,3}(?!-\d{3})[a-zA-Z]?/);
const citeSubstories = citationReader(/US-?\d{1,3}(?:\.\d{1,2})?[a-zA-Z]?/);
const STORY_TAG = /\[US[^\]]{1,40}\]/g;
/** `Covers User Story 8`, as a sentence of a phase's introduction. */
const COVERED_STORIES =
  /(?:^|[.:;] |\bphase (?:also )?)(?:covers|implements|delivers):? ((?:User Stor(?:y|ies) ?|US-?)\d(?:[\d ,&+/]|and|US-?)*)/gi;

const kindOf = (id: string): ItemKind =>
  id.startsWith('SC') ? 'criterion' : id.startsWith('A-') ? 'constraint' : 'requirement';

function requirementLinks(documents: Document[], items: Item[], isForeign: IsForeign): Link[] {
  const targets = items.filter((item) => item.kind === 'requirement' || item.kind === 'criterion');
  const families = new Set(targets.map((item) => familyOf(item.id)));
  const specs = documents.filter(({ role }) => role === 'requirements');
  const isOwn = (id: string): boolean => !citeRequirements(id).length;
  const own = new Set(targets.flatMap(({ id }) => (isOwn(id) && citeOwn(id).length ? familyOf(id) : [])));
  const cite = (text: string): Citation[] => [
    ...citeRequirements(text),
    ...(own.size ? citeOwn(text).filter(({ id }) => own.has(familyOf(id))) : []),
  ];
  const said = specs.flatMap(({ outline }) => statementsIn(outline.blocks));
  const inSpec = new Set(said.flatMap(({ text }) => citeRequirements(text).map(({ id }) => idKey(id))));
  return (
    documents
      .filter(({ role }) => role === 'design' || role === 'tasks')
      .flatMap((document) => {
        const owners = items.filter((item) => item.at.file === document.file);
        return coversIn(document, {
          cite,
          isForeign,
          targets,
          owners,
          expects: ['requirement', 'criterion'],
        });
      })
      // IDs of a family that the spec never uses come from some other document. A lettered ID is a family of its own.
      .filter(({ to }) => (specs.length ? families.has(familyOf(to)) : /\d/.test(to)))
      // A made-up family may mean something else in a plan.
      .map((link) => ({
        ...link,
        loose: !link.from || inSpec.has(idKey(link.to)) || own.has(familyOf(link.to)),
      }))
  );
}

/** Where a section may name the stories that its tasks serve. The whole list's introduction speaks for no one task. */
const claimsOf = memoize(({ text, level, children }: Section): string[] => [
  text,
  ...children
    .filter(({ kind }) => kind === 'prose' && level > 1)
    .flatMap((prose) => [...prose.text.matchAll(COVERED_STORIES)].map(({ 1: named = '' }) => named)),
]);

function storyLinks(document: Document, tasks: Item[], stories: Item[], hasSpec: boolean): Link[] {
  const defined = stories.map((story) => story.id).filter(Boolean);
  // Where the spec does not number its stories, the tags are the task list's own grouping.
  if (hasSpec && !defined.length) return [];
  // Elsewhere `US1.2` is a scenario of story 1.
  const cite = defined.some((id) => id.includes('.')) ? citeSubstories : citeStories;
  return tasks.flatMap((task) => {
    const link = { kind: 'covers', from: task, expects: ['story'], at: task.at } as const;
    const tags = (task.blocks[0]?.text.match(STORY_TAG) ?? []).flatMap(cite);
    // `[US0]` is a common tag for groundwork that serves no story.
    const tagged = linksTo(tags, defined, link).filter(
      ({ to }) => idKey(to) !== 'us0' || defined.includes('US0'),
    );
    const around = sectionsAt(document.outline, task.at.line)
      .flatMap(claimsOf)
      .flatMap((text) => [...storyNumberIn(text), ...cite(text)]);
    const placed = linksTo([...around, ...cite(task.title)], defined, link);
    return [
      ...tagged,
      ...placed.filter(
        ({ to }) => defined.includes(to) && !tagged.some((tag) => idKey(tag.to) === idKey(to)),
      ),
    ];
  });
}

function taskIdIn(taskList: Document | undefined): RegExp {
  const isSplit = listItemsIn(taskList?.outline.blocks ?? []).some(
    ({ box, text }) => box && text.search(SPLIT_ID) === 0,
  );
  return isSplit ? new RegExp(`${SPLIT_ID.source}|${TASK_ID.source}`) : TASK_ID;
}

/** One such ID alone, with a number that no FR has, is likelier a slip for an FR. A family that demands nothing may be of anything. */
function ownFamilies(spec: Document, known: readonly Item[]): Item[] {
  const taken = new Set(known.map(({ id }) => familyOf(id)));
  const repeatsNumber = ({ id }: Item): boolean =>
    known.some((other) => other.id === id.replace(/\D+/, 'FR-'));
  const others = readDefinitions(spec, OWN_ID, () => 'requirement').filter(
    ({ id }) => !taken.has(familyOf(id)),
  );
  return [...groupBy(others, ({ id }) => familyOf(id)).values()].flatMap((family) =>
    family.filter(({ title }) => DEMAND.test(title)).length >=
    Math.max(family.some(repeatsNumber) ? 1 : 2, family.length / 2)
      ? family
      : [],
  );
}

function readDefined(spec: Document): Item[] {
  const usual = readDefinitions(spec, REQUIREMENT_ID, kindOf);
  const written = [...usual, ...ownFamilies(spec, usual)].sort((a, b) => a.at.line - b.at.line);
  // `FR-AUTH` only heads a group where there is an FR-AUTH-001, or where other IDs stand under it.
  const isGroup = ({ id, at, blocks: [block] }: Item): boolean =>
    !/\d/.test(id) &&
    written.some(
      (other) =>
        other.id.startsWith(`${id}-`) || (at.line < other.at.line && other.at.line <= (block?.endLine ?? 0)),
    );
  const defined = [...readStories(spec), ...written.filter((item) => !isGroup(item))];
  return defined.length ? defined : readAsPrd(spec);
}

export async function readSpeckit(candidate: Candidate, project: Project): Promise<Spec> {
  const documents = await readDocuments(candidate, ROLES, project);
  const spec = documents.find(({ role }) => role === 'requirements');
  const taskList = documents.find(({ role }) => role === 'tasks');
  const isForeign = foreignTest(candidate.path, project);

  const defined = spec ? readDefined(spec) : [];
  const id = taskIdIn(taskList);
  const tasks = taskList ? readTasks(taskList, { id }) : [];
  const items = [...defined, ...tasks];
  const stories = defined.filter((item) => item.kind === 'story');
  const links = [
    ...(taskList ? storyLinks(taskList, tasks, stories, spec !== undefined) : []),
    ...(taskList ? readDependencies(planOf(taskList, tasks, id, isForeign)) : []),
    ...requirementLinks(documents, items, isForeign),
  ];
  return { format: 'speckit', path: candidate.path, documents, items, links };
}
