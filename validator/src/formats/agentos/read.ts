import { sectionsIn, titleOf } from '../../markdown/outline.js';
import { uniqueBy } from '../../model/collections.js';
import type { Document, Item, Link, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { linksTo } from '../citations.js';
import { fileNamed, readDocuments } from '../folders.js';
import type { Candidate } from '../format.js';
import { citationReader } from '../ids.js';
import { itemAt, itemFinder } from '../items.js';
import { awaitedIn, DEPENDENCY_LABEL, entriesUnder } from '../labelled.js';
import { listedItems, listedTasks } from '../listed.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { ROLES } from './index.js';

const NUMBER = /\d{1,3}(?:\.\d{1,2})?[A-Za-z]?/;
const GROUP_HEADING = new RegExp(`^(?:Task )?Group (${NUMBER.source})(?::| [-–—] |$)\\s*(.*)`, 'i');
/** `Task Group 1`, `Task Groups 1-3 and 5`. */
const NAMED_GROUPS = /\bGroups? ((?:\d[\d.]*[A-Za-z]?\b|[,&–-]|\s|and|through)+)/gi;
const citeNumbers = citationReader(NUMBER);

function groupsIn(document: Document, tasks: readonly Item[]): Item[] {
  const headed = sectionsIn(document.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = GROUP_HEADING.exec(titleOf(section)) ?? [];
    return id ? itemAt(document, section, 'group', id, title) : [];
  });
  const groupAt = itemFinder(headed);
  for (const task of tasks) task.parent ??= groupAt(task.at.line);
  // A summary may head the groups again, with no tasks below.
  const holders = new Set(tasks.map(({ at }) => groupAt(at.line)));
  const ids = new Set([...holders].map((group) => group?.id));
  return [
    ...headed.filter((group) => holders.has(group)),
    ...uniqueBy(
      headed.filter(({ id }) => !ids.has(id)),
      ({ id }) => id,
    ),
  ];
}

function dependenciesOf(from: Item, groups: readonly Item[]): Link[] {
  const defined = groups.map(({ id }) => id);
  return from.blocks
    .flatMap((block) => entriesUnder(block, DEPENDENCY_LABEL))
    .flatMap(({ text, line }) => {
      const cited = [...awaitedIn(text).matchAll(NAMED_GROUPS)].flatMap(([, list = '']) => citeNumbers(list));
      // `Task Group 2.3` is a task of that group.
      const whole = cited.filter(({ id }) => !id.includes('.') || defined.includes(id));
      return linksTo(whole, defined, {
        kind: 'depends-on',
        from,
        expects: ['group'],
        at: { file: from.at.file, line },
      });
    });
}

export async function readAgentOs(candidate: Candidate, project: Project): Promise<Spec> {
  const documents = await readDocuments(candidate, ROLES, project);
  const list = documents.findLast(({ role }) => role === 'tasks');
  for (const document of documents) {
    if (document.file === fileNamed(candidate, 'tasks.md')) document.variant = 'list';
    else if (document.role === 'tasks' && document !== list) document.role = 'design';
  }
  const written = list ? readTasks(list, { id: NUMBERED_TASK }) : [];
  const tasks = list && !written.length ? listedTasks(list) : written;
  const groups = list ? groupsIn(list, tasks) : [];
  return {
    format: 'agentos',
    path: candidate.path,
    documents,
    items: [
      ...documents.filter(({ role }) => role === 'requirements').flatMap((each) => listedItems(each)),
      ...groups,
      ...tasks,
    ],
    links: groups.flatMap((group) => dependenciesOf(group, groups)),
  };
}
