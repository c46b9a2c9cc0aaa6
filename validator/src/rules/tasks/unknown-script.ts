import { walk } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { lineAt, marked } from '../../markdown/text.js';
import { memoize } from '../../model/collections.js';
import type { Block } from '../../model/outline.js';
import { label, type Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { didYouMean } from '../../text/nearest.js';
import { literally } from '../../text/pattern.js';
import { documentsOf, everythingIn } from '../content/prose.js';
import { speckitExample } from '../examples.js';
import { defineRule, type Example } from '../rule.js';
import { openTasks } from './open-tasks.js';

type Runner = 'npm' | 'make';

interface Command {
  runner: Runner;
  name: string;
  text: string;
  line: number;
}

/** Yarn and Bun also run programs and files by `run`, so only a name with a colon is surely a script there. */
const SCRIPT =
  /\b(?:p?npm run(?:-script)?|(?:yarn|bun) run(?= \w+:)|(?:pnpm|yarn)(?= \w+:\w)) ([a-z][\w:-]*\w)(?![\w:/*<{-]|\.\w)/g;
const TARGET = /(?<=^|&& |\$ )make ([a-z][\w-]*)(?=$| &&| [A-Z_]+=| +#)/gm;
const MAKEFILE = /(?:^|\/)(?:GNUm|[Mm])akefile$|\.mk$/;
const RULE_HEAD = /^[\w%$][^:=\n]*(?=:(?!=))/gm;

const ADDS: Record<Runner, RegExp> = {
  npm: /\b(?:add|creat|defin|configur|set ?up|init|updat|writ|wir|expos|scaffold)\w*\b.{0,120}(?:package\.json|(?:npm|package) scripts?\b|\bscripts\b(?!\/))|package\.json.{0,80}(?:scripts?\b|追加|作成|添加)/i,
  make: /makefile|make targets?/i,
};

const example = (script: string): Example => ({
  'package.json': '{ "scripts": { "test": "node --test" } }',
  ...speckitExample(`- [ ] T001 [US1] Write the CSV, then run \`npm run ${script}\``),
});

function commandsIn(block: Block): Command[] {
  const lineOf = (offset: number): number =>
    block.kind === 'code'
      ? block.line + block.text.slice(0, offset).split('\n').length
      : lineAt(block, offset);
  const found = (runner: Runner, pattern: RegExp, text: string, start = 0): Command[] =>
    [...text.matchAll(pattern)].map((match) => ({
      runner,
      name: match[1] ?? '',
      text: match[0],
      line: lineOf(start + match.index),
    }));
  // Outside code, "make" is a verb.
  const code = block.kind === 'code' ? [{ text: block.text, start: 0 }] : marked(block, 'code');
  return [
    ...found('npm', SCRIPT, block.text),
    ...code.flatMap(({ text, start }) => found('make', TARGET, text, start)),
  ];
}

/** What any manifest or makefile of the project defines. Nothing, where there is none yet or names are computed. */
const definedFor = query(async (project: Project, runner: Runner): Promise<string[] | undefined> => {
  if (runner === 'npm') {
    const manifests = (await codebaseOf(project).manifests()).filter(({ ecosystem }) => ecosystem === 'npm');
    return manifests.length ? manifests.flatMap(({ scripts = {} }) => Object.keys(scripts)) : undefined;
  }
  const texts = project.workspace.files('', MAKEFILE).map((file) => project.workspace.read(file).text ?? '');
  const names = texts
    .flatMap((text) => text.match(RULE_HEAD) ?? [])
    .flatMap((head) => head.trim().split(/\s+/));
  return texts.length && !names.some((name) => /^%$|^[\w-]*-%$/.test(name)) ? names : undefined;
});

const statementsOfPlan = memoize((spec: Spec) =>
  documentsOf(spec, ['design', 'tasks']).flatMap(({ outline }) => statementsIn(outline.blocks)),
);

function isAdded(spec: Spec, { runner, name, text }: Command): boolean {
  const own = literally(name.toLowerCase());
  const shown = new RegExp(runner === 'npm' ? `"${own}" ?: ?"` : `^${own}:`, 'm');
  const named = new RegExp(
    `(?<![\\w:-])${own} (?:script|target|command)|(?:script|target)s?\\b.{0,40}(?<![\\w:-])${own}(?![\\w:-])|\\b(?:add|create|define|expose)s? (?:an? |the )?${literally(text)}`,
    'i',
  );
  return (
    statementsOfPlan(spec).some((statement) => named.test(statement.text)) ||
    openTasks(spec).some(({ blocks }) => walk(blocks).some((block) => ADDS[runner].test(block.text))) ||
    spec.documents.some((document) => shown.test(everythingIn(document)))
  );
}

export const unknownScript = defineRule({
  name: 'unknown-script',
  severity: 'INFO',
  advises: true,
  why: 'A check that cannot be run is skipped, or replaced by one that the agent makes up.',
  examples: { pass: example('test'), fail: example('lint') },
  reports: ['tasks.md:1 T001 runs "npm run lint", which nothing defines or adds'],
  async *check({ spec, project }) {
    const added = new Map<string, boolean>();
    for (const task of openTasks(spec)) {
      for (const command of walk(task.blocks).flatMap(commandsIn)) {
        const { runner, name, text, line } = command;
        const defined = await definedFor(project, runner);
        if (!defined || defined.includes(name)) continue;
        if (!added.has(text)) added.set(text, isAdded(spec, command));
        if (added.get(text)) continue;
        yield {
          at: { file: task.at.file, line },
          description: `${label(task)} runs "${text}", which nothing defines or adds`,
          suggestion:
            didYouMean(name, defined) ??
            `Add it to ${runner === 'npm' ? 'package.json' : 'the Makefile'}, or name one that exists`,
          cause: {
            description: 'Tasks run {names}, which nothing defines or adds',
            suggestion: 'Add each, or name one that exists',
            name: `"${text}"`,
          },
        };
      }
    }
  },
});
