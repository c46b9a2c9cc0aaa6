import { literalOf, scenarioName, scenariosOf, type Literal } from '../../formats/openspec/literal.js';
import { mergesOf } from '../../formats/openspec/merge.js';
import { groupBy } from '../../model/collections.js';
import type { Cause } from '../../model/finding.js';
import { listOf, plural } from '../../model/phrases.js';
import { quote } from '../../model/spec.js';
import { editDistance } from '../../text/nearest.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

/** Looking for renames compares each lost name with each new one. */
const MOST_COMPARED = 20;
/** A word, or one character of a script that has no spaces. */
const WORD = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|[\p{L}\p{N}]+/gu;

/** To reword the scenarios with their requirements is one way of writing a delta. */
const RENAMING: Cause = {
  description: 'MODIFIED {names} rename scenarios of the main spec, which OpenSpec refuses to archive',
  suggestion: 'Keep the old names, or rename them in the main spec too',
  perFile: true,
};

interface Scenario {
  name: string;
  steps: string;
}

/** Those that have no partner among `others`, one for one. */
function unmatched<T>(own: T[], others: T[], keyOf: (each: T) => string): T[] {
  const left = groupBy(others, keyOf);
  return own.filter((each) => left.get(keyOf(each))?.pop() === undefined);
}

/** The share of the words of both texts that they have in common, and that share of the shorter one. */
function overlap(a: string, b: string): { ofBoth: number; ofShorter: number } {
  const [one = [], other = []] = [a, b].map((text) => [...(text.toLowerCase().match(WORD) ?? [])]);
  const shared = one.length - unmatched(one, other, String).length;
  return {
    ofBoth: (2 * shared) / (one.length + other.length || 1),
    ofShorter: shared / (Math.min(one.length, other.length) || 1),
  };
}

/** Its name gained or lost words, or its steps stayed. A sibling ("Red light", "Green light") has neither. */
function likeness(old: Scenario, fresh: Scenario): number {
  const [name, steps] = [overlap(old.name, fresh.name), overlap(old.steps, fresh.steps)];
  const isReworded =
    (name.ofShorter === 1 && name.ofBoth >= 0.5) || editDistance(old.name, fresh.name, 2) <= 2;
  return isReworded || steps.ofBoth >= 0.9 ? 1 + name.ofBoth + steps.ofBoth : 0;
}

/** Each lost name that seems to live on under a new one, with that name. */
function renamesAmong(lost: Scenario[], fresh: Scenario[]): Map<string, string> {
  const pairs = lost
    .slice(0, MOST_COMPARED)
    .flatMap((from) => fresh.slice(0, MOST_COMPARED).map((to) => ({ from, to, score: likeness(from, to) })));
  const renames = new Map<string, string>();
  for (const { from, to } of pairs.filter(({ score }) => score).sort((a, b) => b.score - a.score))
    if (!renames.has(from.name) && ![...renames.values()].includes(to.name)) renames.set(from.name, to.name);
  return renames;
}

function scenarioAt({ lines, headings }: Literal, line: number, name: string): Scenario {
  return { name, steps: lines.slice(line, headings.get(line)?.endLine ?? line).join(' ') };
}

function compare(old: Scenario[], now: Scenario[]): { lost: string[]; renames: Map<string, string> } {
  const nameOf = ({ name }: Scenario): string => name;
  const lost = unmatched(old, now, nameOf);
  return { lost: lost.map(nameOf), renames: renamesAmong(lost, unmatched(now, old, nameOf)) };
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
        const { lost, renames } = compare(
          scenariosOf(before).map((each) =>
            scenarioAt(literalOf(project, file), each.line, scenarioName(each)),
          ),
          [...edit.scenarios].map(([line, name]) => scenarioAt(literalOf(project, edit.at.file), line, name)),
        );
        if (!lost.length) continue;
        const isRenaming = renames.size === lost.length;
        const names = lost.map((name) => quote(name, 50));
        yield {
          at: edit.at,
          description: `MODIFIED ${quote(edit.id)} leaves out ${plural(lost.length, 'scenario')} of the main spec: ${listOf(names, 'and', 2)}`,
          suggestion: advice(lost, renames, `${project.workspace.display(file)}:${before.line}`),
          cause: isRenaming ? { ...RENAMING, name: quote(edit.id, 50) } : undefined,
        };
      }
    }
  },
});
