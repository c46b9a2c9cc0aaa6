import { listOf, plural } from '../../model/phrases.js';
import { quote } from '../../model/spec.js';
import { columns, safe } from '../../report/terminal.js';
import type { Proposal, Tracing } from './propose.js';
import type { Citation } from './write.js';

/** One line for each spec. */
export function overviewLines(specs: readonly Tracing[]): string[] {
  return columns(
    specs.map((spec) => {
      const left = spec.untraced.flatMap(({ id, required }) => (required ? id : []));
      return [
        spec.path,
        spec.standing + (left.length && spec.traced ? `; not ${listOf(left, 'or', 5)}` : ''),
      ];
    }),
  );
}

function section(title: string, proposals: readonly Proposal[], withTasks: boolean): string[] {
  const lines = proposals.map(({ id, title: says, location, parts, tasks }) => {
    const criteria = parts.length ? `; criteria ${parts.join(', ')}` : '';
    const likely = tasks.length ? `; likeliest ${tasks.map(({ task }) => task).join(', ')}` : '';
    return `  ${location} ${id} ${quote(says, 60)}${withTasks ? criteria + likely : ''}`;
  });
  return lines.length ? [`${title}:`, ...lines] : [];
}

function untracedLines({ untraced }: Tracing, title: string, withTasks: boolean): string[] {
  const those = (required: boolean): Proposal[] => untraced.filter((each) => each.required === required);
  return [
    ...section(title, those(true), withTasks),
    ...section(
      'Not cited, and need a task only if something must build or measure them',
      those(false),
      withTasks,
    ),
  ];
}

export function proposalLines(spec: Tracing): string[] {
  return [
    `${spec.path} (${spec.format}): ${spec.standing}`,
    ...(spec.untraced.length ? [`Read: ${spec.files.join(', ')}`] : []),
    ...untracedLines(spec, 'Not cited, with tasks guessed from wording', true),
    ...(spec.untraced.length ? ['Confirm links with --cite ID=TASK,TASK or --apply FILE.'] : []),
  ].map(safe);
}

/** What is left comes first, since the list of changes may be cut short. */
export function writtenLines(spec: Tracing, citations: readonly Citation[], dryRun = false): string[] {
  return [
    `${spec.path}: ${spec.standing}${dryRun ? ' with these links' : ''}`,
    ...untracedLines(spec, 'Uncovered', false),
    citations.length
      ? `${dryRun ? 'Would change' : 'Changed'} ${plural(citations.length, 'task')}:`
      : 'Nothing to add.',
    ...citations.map(({ location, task, added }) => `  ${location} ${task} + ${added}`),
  ].map(safe);
}
