import { unreadableOutline } from '../../markdown/outline.js';
import type { Outline } from '../../model/outline.js';
import type { Project } from '../../project/project.js';
import { tableAt } from '../../code/manifests/loose-data.js';

/** One key of `development_status`: an epic, a story or a retrospective. */
export interface Entry {
  key: string;
  status: string;
  line: number;
  /** It lists its own tasks, and so needs no file. */
  hasTasks: boolean;
}

interface Tracker {
  outline: Outline;
  entries: Entry[];
}

const STATUSES = 'development_status';
/** BMAD's own template leaves `story_location: {project-root}/stories`, which is no YAML. */
const UNFILLED = /^(\w+:) +\{.*/gm;

async function parse(text: string): Promise<Tracker> {
  const file = (await import('../../workspace/yaml.js')).parseYaml(
    text.replace(UNFILLED, (line, key: string) => (key === `${STATUSES}:` ? line : key)),
  );
  if (file.defect) return { outline: unreadableOutline(file.defect), entries: [] };
  const entries = Object.entries(tableAt(file.data, STATUSES)).flatMap(([key, value]) => {
    const status = typeof value === 'string' ? value : tableAt(value).status;
    return typeof status === 'string'
      ? { key, status, line: file.lineOf([STATUSES, key]), hasTasks: 'tasks' in tableAt(value) }
      : [];
  });
  return { outline: { blocks: [], comments: file.comments, defects: [] }, entries };
}

export async function readTracker(file: string, { workspace, cache }: Project): Promise<Tracker> {
  const { text, defect } = workspace.read(file);
  if (defect) return { outline: unreadableOutline(defect), entries: [] };
  return cache.remember('sprint-status', text, () => parse(text));
}
