// Files in a format's own folders that its reader passed over, though they are full of what it reads.
import { discover } from '../../formats/discover.js';
import type { Problem } from '../../model/finding.js';
import { matcher } from '../../workspace/globs.js';
import type { RuleContext } from '../rule.js';

const SUGGESTION =
  'Give each the name and place that its tool expects, or list it under ignore in specgraph.yaml';

/** Those of these files that are not ignored, and that no other spec has. */
export async function unclaimed(files: readonly string[], { spec, project }: RuleContext): Promise<string[]> {
  if (!files.length) return [];
  const isIgnored = await matcher(project.config.ignore ?? []);
  const around = await discover(project, [spec.path], false);
  const claimed = new Set(
    around.flatMap(({ format, candidate }) =>
      format.name === spec.format && candidate.path === spec.path ? [] : candidate.files,
    ),
  );
  return files.filter((file) => !isIgnored(file) && !claimed.has(file));
}

/** `told` are the files that already have a finding. */
export async function* leftUnread(context: RuleContext, told: ReadonlySet<string>): AsyncGenerator<Problem> {
  const { spec } = context;
  const unread = (spec.unread ?? []).filter(({ file }) => !told.has(file));
  const left = await unclaimed(
    unread.map(({ file }) => file),
    context,
  );
  for (const { file, kind, isAside } of unread) {
    if (!left.includes(file)) continue;
    const name = file.slice(spec.path.length + 1);
    yield {
      at: { file, line: 1 },
      severity: isAside ? 'INFO' : undefined,
      description: `${name} was not read, though it holds ${kind === 'story' ? 'stories' : `${kind}s`}`,
      suggestion: SUGGESTION,
      cause: { description: '{names} were not read, though they hold work or requirements', name },
    };
  }
}
