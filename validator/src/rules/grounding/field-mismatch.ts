import type { FoundSymbol } from '../../project/codebase.js';
import { sourceFileAt } from '../../code/source-files.js';
import { statementsIn } from '../../markdown/statements.js';
import { editDistance } from '../../text/nearest.js';
import type { Spec } from '../../model/spec.js';
import { wordsOf } from '../../text/words.js';
import { defineRule } from '../rule.js';
import { groundedExample } from './examples.js';
import { instructionTest } from './instructions.js';
import { isHeldToCode } from './scope.js';
import { shownTypes, type ShownType } from './shown-types.js';
import { familyOf } from './snippets.js';
import { declarationsOf } from './type-index.js';

/** Ways of writing one word. The first is the one compared. */
const SAME_WORDS = [
  'userid uid',
  'description desc',
  'quantity qty',
  'message msg',
  'config configuration cfg',
  'organization organisation org',
  'number num',
  'address addr',
  'image img',
  'password pwd',
  'createdat createdon createddate createtime creationdate',
  'updatedat updatedon updateddate updatetime modifiedat',
  'email emailaddress mail',
  'phone phonenumber',
  'firstname givenname',
  'lastname surname familyname',
];
const USUAL = new Map(
  SAME_WORDS.map((words) => words.split(' ')).flatMap((words) =>
    words.map((word) => [word, words[0]] as const),
  ),
);
const SHORTEST_WITH_SLIP = 6;

const letters = (name: string): string => name.toLowerCase().replaceAll('_', '');

function meaningOf(field: string): string {
  const words = wordsOf(field).map((word) => USUAL.get(word) ?? word);
  return USUAL.get(words.join('')) ?? words.join('');
}

/** `userId` and `uid`; `userId` and `id` in a `User`; `recieved` and `received`. */
function isSameField(a: string, b: string, type: string): boolean {
  const [one, other] = [meaningOf(a), meaningOf(b)];
  const owner = letters(type);
  if (one === other || one === owner + other || other === owner + one) return true;
  return one.length >= SHORTEST_WITH_SLIP && !/\d/.test(a + b) && editDistance(one, other, 1) === 1;
}

/** The code's name for a field that the spec calls otherwise. */
function counterpart(
  field: string,
  shown: ShownType,
  found: FoundSymbol[],
): { name: string; path: string } | undefined {
  const fields = found.flatMap(({ path, symbol }) => {
    // Each language has its own way to join words, so only within one is that a difference.
    const spell = shown.language === familyOf(sourceFileAt(path)?.language ?? '') ? String : letters;
    return (symbol.fields ?? []).map(({ name, alias = name }) => ({
      name,
      path,
      is: (other: string) => spell(other) === spell(name) || other === alias || `_${other}` === name,
    }));
  });
  if (fields.some(({ is }) => is(field))) return undefined;
  return fields.find(
    ({ name, is }) => isSameField(field, name, shown.name) && !shown.fields.some((other) => is(other.name)),
  );
}

/** A statement that holds both names knows of the difference: it is a rename or a mapping. */
function speaksOfBoth(spec: Spec, ...names: string[]): boolean {
  return spec.documents.some(({ outline }) =>
    statementsIn(outline.blocks).some(({ text }) =>
      names.every((name) => text.includes(name) && text.split(/\W+/).includes(name)),
    ),
  );
}

export const fieldMismatch = defineRule({
  name: 'field-mismatch',
  severity: 'INFO',
  advises: true,
  why: 'When the spec and the code name one field differently, the next change adds it a second time.',
  question: 'Does the data model give a new name to something that the code already has a word for?',
  examples: {
    pass: groundedExample('```ts\ninterface Report { title: string; uid: string }\n```'),
    fail: groundedExample('```ts\ninterface Report { title: string; userId: string }\n```'),
  },
  reports: ['plan.md:2 Report.userId is called uid in src/report.ts'],
  async *check({ spec, project }) {
    if (!(await isHeldToCode(spec, project))) return;
    const told = new Set<string>();
    for (const shown of await shownTypes(spec, project, await instructionTest(project, spec))) {
      const found = await declarationsOf(shown.name, project);
      for (const { name, line } of shown.fields) {
        const actual = counterpart(name, shown, found);
        if (!actual || told.has(`${shown.name}.${name}`) || speaksOfBoth(spec, name, actual.name)) continue;
        told.add(`${shown.name}.${name}`);
        yield {
          at: { file: shown.file, line },
          // `isActive` for `is_active` is found at once, and is often mapped on purpose.
          severity: letters(name) === letters(actual.name) ? 'INFO' : undefined,
          description: `${shown.name}.${name} is called ${actual.name} in ${actual.path}`,
          suggestion: `Write ${actual.name}, or say that the field is renamed`,
          cause: {
            description: 'The code has other names for {names}',
            suggestion: 'Write the names that the code has, or say that the fields are renamed',
            name: `${shown.name}.${name} (${actual.name})`,
          },
        };
      }
    }
  },
});
