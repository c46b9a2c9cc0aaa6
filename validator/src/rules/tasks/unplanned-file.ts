import { treeIn } from '../../formats/design/tree.js';
import { filterAsync, uniqueBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { label } from '../../model/spec.js';
import { endsWith, locatorOf } from '../../project/locate.js';
import { documentsOf, everythingIn } from '../content/prose.js';
import { speckitExample } from '../examples.js';
import { defineRule, type Example } from '../rule.js';
import { filesWritten, openTasks } from './open-tasks.js';

/** A tree is meant to be whole where it names this share of the files that the tasks write. */
const NAMED_SHARE = 2 / 3;
const FEWEST_NAMED = 2;
/** What nobody draws: tests, index files, documents, migrations and what is made at run time. */
const GOES_WITHOUT_SAYING =
  /(?:^|\/)(?:(?:__)?(?:tests?|specs?|e2e|fixtures?|mocks?|migrations?|logs?|tmp|dist|build)(?:__)?\/|test_|conftest\.|(?:index|mod|__init__)\.\w+$|\.[^/]+$)|[._-](?:test|spec|stories)\.\w+$|Tests?\.\w+$|\.(?:md|log|db|sqlite3?|lock|pid)$/;

const example = (third: string): Example => ({
  ...speckitExample(
    ['csv', 'mail', third].map((name, at) => `- [ ] T00${at + 1} [US1] Create src/${name}.ts`).join('\n'),
  ),
  'specs/001-export/plan.md': '```\nsrc/\n├── csv.ts\n├── mail.ts\n└── queue.ts\n```',
});

export const unplannedFile = defineRule({
  name: 'unplanned-file',
  severity: 'INFO',
  advises: true,
  needsWholeSpec: true,
  why: "A file that the tasks make and the plan's tree lacks shows that one of the two has moved on.",
  examples: { pass: example('queue'), fail: example('jobs') },
  reports: ['tasks.md:3 T003 creates src/jobs.ts, which the tree in plan.md lacks'],
  async *check({ spec, project }) {
    const tasks = openTasks(spec);
    const plan = tasks.length
      ? documentsOf(spec, ['design']).find((document) => treeIn(document).files.size)
      : undefined;
    if (!plan) return;
    const { files, listed } = treeIn(plan);
    const written = uniqueBy(
      tasks.flatMap((task) => filesWritten(spec, task).map((mention) => ({ task, ...mention }))),
      ({ path }) => path,
    ).filter(({ path }) => path.includes('/') && !GOES_WITHOUT_SAYING.test(path));
    const names = new Set([...files].map(nameOf));
    const absent = written.filter(({ path }) => !names.has(nameOf(path)));
    const named = written.length - absent.length;
    if (named < FEWEST_NAMED || named < written.length * NAMED_SHARE) return;
    const isMissing = async (path: string): Promise<boolean> =>
      (await locatorOf(project).onDisk(path, plan.file)).kind === 'missing';
    // One more helper than was drawn troubles nobody. A drawn file that no task makes, beside it, is two names for one.
    const work = documentsOf(spec, ['tasks']).map(everythingIn).join('\n');
    const unmade = await filterAsync(
      [...files].filter(
        (file) => !GOES_WITHOUT_SAYING.test(file) && !work.includes(nameOf(file).toLowerCase()),
      ),
      isMissing,
    );
    for (const { task, path, line, intent } of absent) {
      const folder = folderOf(path);
      const drawn = unmade.find((file) => {
        const own = folderOf(file);
        return own && listed.has(own) && (endsWith(own, folder) || endsWith(folder, own));
      });
      if (intent === 'change' || !drawn || everythingIn(plan).includes(nameOf(path).toLowerCase())) continue;
      if (!(await isMissing(path))) continue;
      yield {
        at: { file: task.at.file, line },
        description: `${label(task)} creates ${path}, which the tree in ${nameOf(plan.file)} lacks`,
        suggestion: `No task makes ${nameOf(drawn)} there: use one name in both, or add this one to the tree`,
        cause: {
          description: `Tasks create {names}, which the tree in ${nameOf(plan.file)} lacks`,
          suggestion: 'The tree has files beside them that no task makes: use one name in both',
          name: path,
        },
      };
    }
  },
});
