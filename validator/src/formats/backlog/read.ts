import { textsOf } from '../../code/manifests/loose-data.js';
import { findSection, listItemsIn } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { listOf } from '../../model/phrases.js';
import { label, quote, type Document, type Item, type Link, type Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Candidate } from '../format.js';
import { itemAt } from '../items.js';
import { stepOf } from '../statuses.js';
import { TASK_FILE } from './index.js';

const STATUSES = /^statuses: *\[(.*)\]/m;
const LINK_KEYS = { dependencies: 'depends-on', parent_task_id: 'part-of' } as const;

/** `TASK-07`, `task-7` and `7` are one task. */
const numberOf = (id: string): string => id.replace(/^[a-z_-]*/i, '').replace(/(?<!\d)0+(?=\d)/g, '');

function valuesOf({ file, outline }: Document, key: string): { value: string; at: Item['at'] }[] {
  const at = { file, line: outline.frontMatter?.lines[key] ?? 1 };
  return textsOf(outline.frontMatter?.data[key]).map((value) => ({ value, at }));
}

function taskIn(document: Document, lastStatus: string | undefined): Item {
  const { file, outline, archived } = document;
  const [id] = valuesOf(document, 'id');
  const status = valuesOf(document, 'status')[0]?.value ?? '';
  const step = stepOf(status);
  return {
    kind: 'task',
    id: (id?.value ?? TASK_FILE.exec(file)?.[1] ?? '').toUpperCase(),
    title: valuesOf(document, 'title')[0]?.value ?? '',
    at: id?.at ?? { file, line: 1 },
    blocks: outline.blocks,
    fields: [],
    // The board's last column is the finished one, whatever it is called.
    done: step ? step === 'done' : archived === true || status === lastStatus,
    optional: step === 'dropped',
  };
}

function criteriaOf(document: Document, task: Item): Item[] {
  return listItemsIn(findSection(document.outline.blocks, /^acceptance criteria/i)?.children ?? [])
    .filter(({ box }) => box !== undefined)
    .map((block) => ({
      ...itemAt(document, block, 'criterion', '', block.text.replace(/^#\d+ /, '')),
      done: block.box === 'x',
      parent: task,
    }));
}

/** The board has no column for a status that the config lacks. */
function invalidStatus(document: Document, task: Item, statuses: readonly string[]): Problem[] {
  const key = (status: string): string => status.toLowerCase().replaceAll(' ', '');
  return valuesOf(document, 'status')
    .filter(({ value }) => statuses.length && !statuses.some((status) => key(status) === key(value)))
    .map(({ value, at }) => ({
      at,
      severity: 'WARNING',
      description: `${label(task)} has the status ${quote(value)}, which config.yml does not list`,
      suggestion: `Use ${listOf(
        statuses.map((status) => quote(status)),
        'or',
      )}, or add it to config.yml`,
      cause: {
        description: `{names} have the status ${quote(value)}, which config.yml does not list`,
        name: label(task),
      },
    }));
}

export async function readBacklog({ path, files }: Candidate, project: Project): Promise<Spec> {
  const { workspace } = project;
  const config = workspace.kindOf(`${path}/config.yml`)
    ? workspace.read(`${path}/config.yml`).text
    : undefined;
  const statuses =
    STATUSES.exec(config ?? '')?.[1]
      ?.split(',')
      .map((status) => status.trim().replace(/^["']|["']$/g, '')) ?? [];
  const isCompleted = (file: string): boolean => file.startsWith(`${path}/completed/`);
  const read = await Promise.all(
    // Completed tasks come first, so that a live task which takes one's ID is the repeat.
    files
      .toSorted((a, b) => Number(isCompleted(b)) - Number(isCompleted(a)))
      .map(async (file) => {
        const document = { ...(await project.document(file, 'tasks')), archived: isCompleted(file) };
        return { document, task: taskIn(document, statuses.at(-1)) };
      }),
  );

  const byNumber = new Map(read.toReversed().map(({ task }) => [numberOf(task.id), task]));
  const putAside = ['archive', 'drafts'].flatMap((folder) => workspace.files(`${path}/${folder}`, TASK_FILE));
  const elsewhere = new Set(putAside.map((file) => numberOf(TASK_FILE.exec(file)?.[1] ?? '')));
  const links = read.flatMap(({ document, task }) =>
    Object.entries(LINK_KEYS).flatMap(([key, kind]) =>
      valuesOf(document, key).flatMap(({ value, at }): Link[] => {
        const target = byNumber.get(numberOf(value));
        if (kind === 'part-of' && target && task.id.length > target.id.length) task.parent = target;
        if (!value || (!target && elsewhere.has(numberOf(value)))) return [];
        return [{ kind, from: task, to: target?.id ?? value, expects: ['task'], at }];
      }),
    ),
  );
  return {
    format: 'backlog',
    path,
    documents: read.map(({ document }) => document),
    items: read.flatMap(({ document, task }) => [task, ...criteriaOf(document, task)]),
    links,
    invalidValues: read.flatMap(({ document, task }) => invalidStatus(document, task, statuses)),
    // Numbers in a task are about that task, never the whole backlog.
    totals: [],
  };
}
