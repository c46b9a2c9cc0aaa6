import { pathsInItem, type PathMention } from '../../formats/paths.js';
import type { Problem } from '../../model/finding.js';
import type { SpecIndex } from '../../model/spec-index.js';
import { label, type Item } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { defineRule, type RuleContext } from '../rule.js';
import { belongsInRepository } from './checkable.js';
import { groundedExample } from './examples.js';
import { locatorOf } from '../../project/locate.js';
import { removedTest } from './planned.js';
import { isGrounded } from './scope.js';
import { similarFile, type SimilarFile } from './similar-file.js';

interface Absent {
  path: string;
  deletedIn?: string;
  similar?: SimilarFile;
}

/** Ticked to close it, not because it was done. */
const NOT_DONE =
  /\b(?:SKIP(?:PED)?|N\/A|DEFERRED|CANCELL?ED|OBSOLETE|SUPERSEDED)\b|[([](?:skip|deferred|cancel|not needed|won't)|スキップ|跳过|건너/;

/** The files that a ticked task says it wrote to. A folder proves nothing: git keeps no empty one. */
export function promisedFiles(task: Item, index: SpecIndex): PathMention[] {
  if (!task.done || NOT_DONE.test(task.blocks[0]?.text ?? task.title)) return [];
  const subtasks = index.children(task).filter(({ kind }) => kind === 'task');
  return pathsInItem(task, subtasks).filter(
    ({ kind, hedged, intent }) =>
      kind === 'file' && !hedged && intent !== 'delete' && intent !== 'move' && intent !== 'read',
  );
}

async function absence(
  mention: PathMention,
  from: string,
  context: RuleContext,
): Promise<Absent | undefined> {
  const { project, neighbours } = context;
  const { path } = mention;
  if ((await locatorOf(project).onDisk(path, from)).kind !== 'missing') return undefined;
  if (!belongsInRepository(mention, project) || removedTest(await neighbours())(path)) return undefined;
  const location = await locatorOf(project).locate(path, from);
  if (location.kind !== 'missing') return undefined;
  return { path, deletedIn: location.fate?.deletedIn, similar: similarFile(path, project) };
}

function problemWith(task: Item, absent: Absent[]): Problem {
  const lost = absent.filter(({ similar }) => similar?.how !== 'elsewhere');
  const named = lost.length ? lost : absent;
  const paths = listOf(
    named.map(({ path }) => path),
    'and',
    2,
  );
  const [{ similar, deletedIn } = { similar: undefined, deletedIn: undefined }] = named;
  const advice = deletedIn
    ? `It was deleted in ${deletedIn}: restore it, or bring the task up to date`
    : 'Untick the task, or name the file that holds the work';
  return {
    at: task.at,
    // With a file of the same name elsewhere, the work is likely done and only the path is stale.
    severity: lost.length ? 'WARNING' : 'INFO',
    description: `${label(task)} is ticked, but ${paths} ${named.length > 1 ? 'do' : 'does'} not exist`,
    suggestion: similar && similar.how !== 'alike' ? `Did you mean ${similar.path}?` : advice,
  };
}

export const doneButMissing = defineRule({
  name: 'done-but-missing',
  severity: 'WARNING',
  why: 'A tick with no file behind it reports work that nobody did.',
  question: 'Do the files of each ticked task hold the work that it describes?',
  examples: {
    pass: groundedExample('', '- [x] T001 [US1] Create the model in src/report.ts'),
    fail: groundedExample('', '- [x] T001 [US1] Create the writer in src/csv.ts'),
  },
  reports: ['tasks.md:1 T001 is ticked, but src/csv.ts does not exist'],
  async *check(context) {
    const { spec, index, project } = context;
    const ticked = index.ofKind('task').filter(({ done }) => done);
    if (!ticked.length || !isGrounded(spec, project)) return;
    const seen = new Set<string>();
    for (const task of ticked) {
      const absent: Absent[] = [];
      for (const mention of promisedFiles(task, index)) {
        if (seen.has(mention.path)) continue;
        seen.add(mention.path);
        const found = await absence(mention, task.at.file, context);
        if (found) absent.push(found);
      }
      if (absent.length) yield problemWith(task, absent);
    }
  },
});
