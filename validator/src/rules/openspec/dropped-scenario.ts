import { scenarioName, scenariosOf, type Entry } from '../../formats/openspec/literal.js';
import { mergesOf } from '../../formats/openspec/merge.js';
import type { Requirement } from '../../formats/openspec/requirements.js';
import { groupBy } from '../../model/collections.js';
import { listOf, plural } from '../../model/phrases.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

/** Looking for renames compares each lost name with each new one. */
const MOST_COMPARED = 20;
/** A word, or one character of a script that has no spaces. */
const WORD = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|[\p{L}\p{N}]+/gu;

/** The names that have no partner among `others`, one for one. */
function unmatched(names: string[], others: string[]): string[] {
  const left = groupBy(others, (name) => name);
  return names.filter((name) => left.get(name)?.pop() === undefined);
}

/** The share of their words that two names have in common. */
function likeness(a: string, b: string): number {
  const [one = [], other = []] = [a, b].map((name) => [...(name.toLowerCase().match(WORD) ?? [])]);
  return (2 * (one.length - unmatched(one, other).length)) / (one.length + other.length);
}

/** Each lost name that seems to live on under a new one, with that name. */
function renamesAmong(lost: string[], fresh: string[]): Map<string, string> {
  const pairs = lost
    .slice(0, MOST_COMPARED)
    .flatMap((from) => fresh.slice(0, MOST_COMPARED).map((to) => ({ from, to, score: likeness(from, to) })));
  const renames = new Map<string, string>();
  for (const { from, to } of pairs.filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score))
    if (!renames.has(from) && ![...renames.values()].includes(to)) renames.set(from, to);
  return renames;
}

function compare(
  before: Entry,
  { scenarios }: Requirement,
): { lost: string[]; renames: Map<string, string> } {
  const [old, now] = [scenariosOf(before).map(scenarioName), [...scenarios.values()]];
  const lost = unmatched(old, now);
  return { lost, renames: renamesAmong(lost, unmatched(now, old)) };
}

function advice(lost: string[], renames: Map<string, string>, source: string): string {
  if (!renames.size) return `Copy ${lost.length > 1 ? 'them' : 'it'} in from ${source}`;
  const pairs = [...renames].map(([from, to]) => `${quote(from, 50)} to ${quote(to, 50)}`);
  const rest = lost.length > renames.size ? `. Copy the rest in from ${source}` : '';
  return `You seem to have renamed ${listOf(pairs, 'and', 2)}, which OpenSpec refuses to archive. Keep the old name, or rename it in ${source} too${rest}`;
}

export const droppedScenario = defineRule({
  name: 'dropped-scenario',
  severity: 'ISSUE',
  formats: ['openspec'],
  needsWholeSpec: true,
  why: 'A MODIFIED block replaces the old one whole, so a scenario that it leaves out is lost.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('MODIFIED Requirements') },
    fail: {
      ...mainExample(),
      ...deltaExample('MODIFIED Requirements', requirementText('CSV export', 'Empty report')),
    },
  },
  reports: ['spec.md:2 MODIFIED "CSV export" leaves out 1 scenario of the main spec: "Export"'],
  async *check({ spec, project }) {
    for (const { file, replaced } of await mergesOf(project, spec)) {
      for (const [before, edit] of replaced) {
        // One with no scenario at all has a finding for that.
        if (edit.operation !== 'MODIFIED' || !edit.scenarios.size) continue;
        const { lost, renames } = compare(before, edit);
        if (!lost.length) continue;
        const names = lost.map((name) => quote(name, 50));
        yield {
          at: edit.at,
          description: `MODIFIED ${quote(edit.id)} leaves out ${plural(lost.length, 'scenario')} of the main spec: ${listOf(names, 'and', 2)}`,
          suggestion: advice(lost, renames, `${project.workspace.display(file)}:${before.line}`),
        };
      }
    }
  },
});
