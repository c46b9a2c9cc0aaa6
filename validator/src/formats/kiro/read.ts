import { fieldsIn, valuesOf } from '../../markdown/fields.js';
import { rowsOf, sectionsIn, tablesIn, textOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { blanked, lineAt } from '../../markdown/text.js';
import { groupBy } from '../../model/collections.js';
import type { RichText } from '../../model/outline.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link, Spec } from '../../model/spec.js';
import { foreignTest, linksTo, type IsForeign } from '../citations.js';
import { readDependencies } from '../dependencies/index.js';
import { planOf } from '../dependencies/plan.js';
import { readDocuments, type Roles } from '../folders.js';
import type { Candidate } from '../format.js';
import { citationReader, type Citation } from '../ids.js';
import { itemAt, itemFinder } from '../items.js';
import type { Project } from '../../project/project.js';
import { NUMBERED_TASK, readTasks, statedPrerequisites } from '../tasks.js';
import { plainNumber, readRequirements } from './requirements.js';
import { readWaves } from './waves.js';

export const ROLES: Roles = {
  'requirements.md': 'requirements',
  'bugfix.md': 'requirements',
  'design.md': 'design',
  'tasks.md': 'tasks',
};

const REFERENCE_KEY =
  /^(?:(?:related |linked |covers |validates )?(?:requirement(?:s|\(s\))?|reqs?)(?: covered| addressed| satisfied| mapping| trace(?:ability)?| ref(?:erence)?s?| ids?)?|validates|(?:対応|関連)?要件(?:id)?|(?:对应|验证)?需求|验证|検証(?:対象)?|요구 ?사항|requisitos?|requerimientos?|exigences?|anforderungen|требовани[ея])$/i;
const REQUIREMENT_WORD =
  /\b(?:requirements?|reqs?\.?|requisitos?):? (?=[A-Z]{0,5}-?\d)|(?:要件|需求|요구사항|#) ?(?=\d)|\bAC (?=\d+\.\d)/gi;
/** `(Requirements 3.1, 3.2)` in a task's own words. */
const IN_PASSING = /(?<=\()(?:Requirements?|Reqs?\.?):? \d{1,3}\.\d[\d., –-]{0,80}(?=\))/g;
/** `AC-2.3` is criterion 2.3, unless the spec has IDs of that family. */
const CRITERION_WORD = new RegExp(`${REQUIREMENT_WORD.source}|\\bAC-?(?=\\d+\\.\\d)`, 'gi');
/** `Requisito 3, 4`: a value that cites and does nothing else, whatever its label. */
const ONLY_CITES = new RegExp(`^(?:(?:${REQUIREMENT_WORD.source})\\d[\\d., –-]*)+(?:$|[_*;(])`, 'i');
const EVERY_REQUIREMENT =
  /^(?:all(?: requirements(?: \(?1[-–]\d+\)?)?)?\.?$|全要件|すべて|全て|所有需求|全部)/i;
const cite = citationReader(
  /(?:[A-Z]{1,5}(?:-[A-Z]{1,8})?-?|Req-?)?\d{1,9}[A-Za-z]?(?:\.\d{1,9}[a-z]?){0,2}/,
);
const citeTasks = citationReader(NUMBERED_TASK);
/** An ID is meant as one when it is an entry of the list, not a number in a phrase such as `WCAG 2.1`. */
const STARTS_ENTRY = /(?:^\[?|[,;、・/&]|\band|\d\.\d+ )\s*$/;
const ENDS_ENTRY = /^(?:\.[*x])?[\s_*.]*(?:$|[,;、・/&(:\]]|and\b|[-–—] |\d+\.\d)/;

/** The places where a document says which requirements something serves. */
function referencesIn({ outline: { blocks }, role }: Document): (RichText & { loose?: true })[] {
  const fields = [blocks, ...sectionsIn(blocks).map((section) => section.children)].flatMap(fieldsIn);
  const stated = fields
    .filter(({ key, value }) => REFERENCE_KEY.test(key) || (role === 'tasks' && ONLY_CITES.test(value)))
    .flatMap(valuesOf);
  // In a task list, a table of requirements and tasks repeats what the tasks say, in numbers of both kinds.
  const tabled = tablesIn(role === 'design' ? blocks : []).flatMap((table) => {
    const column = table.header.findIndex((name) => REFERENCE_KEY.test(name));
    return rowsOf(table).map(({ cells, line }) => ({
      text: (REFERENCE_KEY.test(cells[0] ?? '') ? cells[1] : cells[column]) ?? '',
      line,
    }));
  });
  const inFields = new Set(
    stated.flatMap(({ line, wraps = [] }) => [line, ...wraps.map((wrap) => wrap.line)]),
  );
  const said = statementsIn(role === 'tasks' ? blocks : []).flatMap((statement) =>
    inFields.has(statement.line)
      ? []
      : [...blanked(statement, 'code', 'struck').matchAll(IN_PASSING)].map(({ 0: text, index }) => ({
          text,
          line: lineAt(statement, index),
          loose: true as const,
        })),
  );
  return [...stated, ...tabled, ...said];
}

function coverLinks(document: Document, owners: Item[], targets: Item[], isForeign: IsForeign): Link[] {
  const ownerAt = itemFinder(owners);
  const defined = targets.map((item) => item.id);
  const keys = new Set(defined.map(idKey));
  const byGroup = groupBy(defined, (id) => id.replace(/\.\d+$/, ''));
  const families = new Set(defined.map((id) => id.replace(/-?\d.*/, '')));
  const leadWord = families.has('AC') ? REQUIREMENT_WORD : CRITERION_WORD;
  const requirements = targets.filter((item) => item.kind === 'requirement');
  const parted = new Set(targets.map(({ parent }) => parent));
  const unparted = new Set(
    requirements.filter((item) => !parted.has(item) && /\bSHALL\b/.test(textOf(item))).map(({ id }) => id),
  );
  return referencesIn(document).flatMap((reference) => {
    const { text: typed, line } = reference;
    const link = {
      kind: 'covers',
      from: ownerAt(line),
      expects: ['requirement', 'criterion'],
      at: { file: document.file, line },
    } as const;
    if (EVERY_REQUIREMENT.test(typed))
      return requirements.map(({ id }) => ({ ...link, to: id, inferred: true }));
    const text = typed.replace(leadWord, '');
    const isMeant = (citation: Citation): boolean => {
      const id = plainNumber(citation.id);
      if (isForeign(text, citation)) return false;
      const isEntry =
        STARTS_ENTRY.test(text.slice(Math.max(0, citation.start - 20), citation.start)) &&
        ENDS_ENTRY.test(text.slice(citation.end, citation.end + 20));
      return isEntry
        ? !keys.size || families.has(id.replace(/-?\d.*/, ''))
        : keys.has(idKey(id)) && (id.includes('.') || text !== typed);
    };
    const words = [...typed.matchAll(leadWord)];
    return cite(text)
      .filter(isMeant)
      .flatMap((each) => {
        const start = words.reduce((at, word) => (word.index <= at ? at + word[0].length : at), each.start);
        const numbered = {
          ...each,
          id: plainNumber(each.id),
          through: each.through && plainNumber(each.through),
        };
        // In a bugfix spec, `2` stands for the clauses 2.1, 2.2 and so on.
        const clauses = keys.has(idKey(numbered.id)) ? [] : (byGroup.get(numbered.id) ?? []);
        // Criteria in a form that was not read are no fault of the task that cites them.
        const isUnread = unparted.has(numbered.id.replace(/\.\d+$/, '')) && !keys.has(idKey(numbered.id));
        const loose = reference.loose ?? isUnread;
        return linksTo(
          clauses.length ? clauses.map((id) => ({ ...each, id, through: undefined })) : [numbered],
          defined,
          { ...link, ...(loose && { loose }), at: { ...link.at, line: lineAt(reference, start) } },
        );
      });
  });
}

/** `## 2. Storage` above tasks 2.1 and 2.2 is their parent, and can be depended on. */
function readPhases(document: Document, tasks: Item[]): Item[] {
  const ids = new Set(tasks.map((task) => task.id));
  return sectionsIn(document.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = /^(\d{1,3})\.\s+(.*)/.exec(section.text) ?? [];
    return id && ids.size < ids.add(id).size ? [itemAt(document, section, 'phase', id, title)] : [];
  });
}

function dependencyLinks(tasks: Item[]): Link[] {
  const defined = tasks.map((task) => task.id);
  return tasks.flatMap((from) =>
    statedPrerequisites(from).flatMap(({ text: typed, at }) => {
      const text = typed.replace(/\btasks? ?(?=\d)/gi, '');
      const citations = citeTasks(text).filter(
        ({ start, end }) =>
          STARTS_ENTRY.test(text.slice(Math.max(0, start - 20), start)) &&
          ENDS_ENTRY.test(text.slice(end, end + 20)),
      );
      return linksTo(citations, defined, { kind: 'depends-on', from, expects: ['task', 'phase'], at });
    }),
  );
}

export async function readKiro(candidate: Candidate, project: Project): Promise<Spec> {
  const documents = await readDocuments(candidate, ROLES, project);
  const isForeign = foreignTest(candidate.path, project);
  const targets =
    documents
      .filter(({ role }) => role === 'requirements')
      .map(readRequirements)
      .find((items) => items.length) ?? [];
  const taskList = documents.find(({ role }) => role === 'tasks');
  const tasks = taskList ? readTasks(taskList, { id: NUMBERED_TASK, countsUnnumbered: true }) : [];
  const work = taskList ? [...readPhases(taskList, tasks), ...tasks] : [];
  const links = documents
    .filter(({ role }) => role !== 'requirements')
    .flatMap((document) => coverLinks(document, document === taskList ? work : [], targets, isForeign));
  const plan = taskList && planOf(taskList, work, NUMBERED_TASK, isForeign);
  const waves = plan && readWaves(plan);
  return {
    format: 'kiro',
    path: candidate.path,
    documents,
    items: [...targets, ...work],
    links: [
      ...links,
      ...(plan ? readDependencies(plan, dependencyLinks(tasks)) : []),
      ...(waves?.links ?? []),
    ],
    invalidValues: waves?.problems,
  };
}
