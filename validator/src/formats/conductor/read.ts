import { firstLine, walk } from '../../markdown/outline.js';
import { marked } from '../../markdown/text.js';
import type { Problem } from '../../model/finding.js';
import type { Block } from '../../model/outline.js';
import { nameOf } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import { quote, type Document, type Item, type Spec, type Status } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { readDocuments } from '../folders.js';
import type { Candidate } from '../format.js';
import { listedItems } from '../listed.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { homeOf, REGISTRY, ROLES } from './index.js';

const ENTRY = /^(?:\[(.)\] )?Track\b[^:]{0,40}: ?(.*)/;
const TRACK_FOLDER = /(?:^|[\s/([])(tracks|archive)\/([\w.-]*\w)/;
/** The step that closes each phase, which only the user can do and few tick. */
const MANUAL_CHECK = /^Conductor\b.*Verification|^Phase (?:\d+ )?(?:Completion )?Verification/i;

interface Entry {
  title: string;
  /** What is between its brackets. */
  box: string;
  line: number;
  /** `tracks/<slug>`, if it links to one. */
  folder?: string;
}

function entriesIn({ outline }: Document): Entry[] {
  const folderIn = (block: Block): string | undefined =>
    walk([block])
      .flatMap((each) => [...marked(each, 'link').map(({ target = '' }) => target), each.text])
      .map((text) => TRACK_FOLDER.exec(text)?.slice(1).join('/'))
      .find(Boolean);
  const blocks = walk(outline.blocks);
  return blocks.flatMap((block, at) => {
    const [, heading, title] = ENTRY.exec(block.text) ?? [];
    const box = block.kind === 'item' ? block.box : heading?.toLowerCase();
    // The link may stand unindented below the item.
    const next = blocks[at + 1];
    const folder = folderIn(block) ?? (next?.kind === 'prose' ? folderIn(next) : undefined);
    if (box === undefined || (title === undefined && folder === undefined)) return [];
    return {
      title: (title ?? block.text).replace(/ ?Link:.*/, ''),
      box: box.trim(),
      line: block.line,
      folder,
    };
  });
}

async function readRegistry({ path }: Candidate, project: Project): Promise<Spec> {
  const document = await project.document(path, 'notes');
  const exists = (folder: string): boolean => !!project.workspace.kindOf(`${homeOf(path)}/${folder}`);
  const mismatches = entriesIn(document).flatMap(({ title, line, folder }): Problem[] => {
    // A link to a track that has since been archived still finds it.
    if (!folder || exists(folder) || exists(`archive/${nameOf(folder)}`)) return [];
    const description = `Track ${quote(title)} links to ${folder}, which does not exist`;
    const cause = { description: 'The list links to {names}, which do not exist', name: folder };
    return [
      {
        at: { file: path, line },
        description,
        suggestion: 'Mend the link, or take the track off the list',
        cause,
      },
    ];
  });
  return { format: 'conductor', path, documents: [document], items: [], links: [], mismatches };
}

function tasksIn(plan: Document): Item[] {
  const tasks = readTasks(plan, { id: NUMBERED_TASK, countsUnnumbered: true });
  for (const task of tasks) {
    task.title = task.title.replace(/^(?:Sub-?)?task: /i, '');
    if (MANUAL_CHECK.test(task.title) || task.parent?.optional) task.optional = true;
  }
  return tasks;
}

/** A track in progress may have every task ticked and await its review; one that is not begun may not. */
function statusesOf({ box, line }: Entry, registry: string, tasks: readonly Item[]): Status[] {
  const main = tasks.filter(({ optional, parent }) => !optional && !parent);
  const open = main.filter(({ done }) => !done);
  const task = open[0] ?? main.at(-1);
  if (!task || !['', '~', 'x'].includes(box)) return [];
  const listed = { '': 'unticked', '~': 'in progress' }[box] ?? 'ticked';
  const planned = open.length
    ? `has ${plural(open.length, 'open task')} in plan.md`
    : `every ${tasks.every(({ done, optional }) => done === true || optional) ? '' : 'top-level '}task in plan.md is ticked`;
  return [
    {
      done: box === 'x',
      says: `is ${listed} in tracks.md`,
      source: 'tracks.md',
      steers: true,
      at: { file: registry, line },
    },
    // A plan in which nothing is ticked was not used to keep track.
    { done: !open.length, says: planned, source: 'the plan', steers: open.length < main.length, at: task.at },
  ];
}

export async function readConductor(candidate: Candidate, project: Project): Promise<Spec> {
  const { path } = candidate;
  if (REGISTRY.test(path)) return readRegistry(candidate, project);
  const documents = await readDocuments(candidate, ROLES, project);
  const items = documents.flatMap((each) => (each.role === 'tasks' ? tasksIn(each) : listedItems(each)));
  const spec: Spec = { format: 'conductor', path, documents, items, links: [] };
  const [registry, slug, main] = [`${homeOf(path)}/tracks.md`, nameOf(path), documents.at(-1)];
  if (!main || !project.workspace.kindOf(registry)) return spec;

  const at = { file: main.file, line: firstLine(main.outline) };
  const entry = entriesIn(await project.document(registry, 'notes')).find(
    ({ folder }) => folder === `tracks/${slug}`,
  );
  const tasks = items.filter(({ kind }) => kind === 'task');
  if (entry) {
    const statuses = statusesOf(entry, registry, tasks);
    items.push({
      kind: 'track',
      id: slug,
      title: entry.title,
      text: entry.title,
      at,
      blocks: [],
      fields: [],
      statuses,
    });
  } else if (project.workspace.kindOf(`${homeOf(path)}/archive/${slug}`)) {
    const description = `The track ${slug} is archived, but a copy is left in tracks/`;
    const suggestion = `Delete ${path}, or list it in tracks.md if the track was reopened`;
    const cause = {
      description: 'The tracks {names} are archived, but copies are left in tracks/',
      suggestion: 'Delete the copies, or list a track in tracks.md if it was reopened',
      name: slug,
      acrossSpecs: true,
    } as const;
    spec.mismatches = [{ at, description, suggestion, severity: 'INFO', cause }];
    // Nobody is to do the work of the copy.
    for (const item of items) item.optional = true;
  } else if (!project.workspace.read(registry).text?.includes(slug)) {
    const isFinished = tasks.length > 0 && tasks.every(({ done, optional }) => done === true || optional);
    const description = `tracks.md does not list the track ${slug}`;
    const suggestion = 'Add it to tracks.md, or move its folder to archive/';
    const cause = {
      description: 'tracks.md does not list the tracks {names}',
      name: slug,
      acrossSpecs: true,
    } as const;
    spec.mismatches = [{ at, description, suggestion, cause, severity: isFinished ? 'INFO' : undefined }];
  }
  return spec;
}
