// The sentences of a spec that rename, remove or retype something that others may depend on.
import { isHedged, sentenceAround } from '../../formats/path-intents.js';
import { pathsInText } from '../../formats/paths.js';
import { statementsIn } from '../../markdown/statements.js';
import { marked } from '../../markdown/text.js';
import { uniqueBy } from '../../model/collections.js';
import type { RichText } from '../../model/outline.js';
import type { Place, Spec } from '../../model/spec.js';
import { bindingDocuments } from './scope.js';

export interface BreakingChange {
  at: Place;
  kind: 'rename' | 'removal' | 'signature' | 'deprecation' | 'declared';
  /** What is changed: a name, or a route. Empty where the spec only calls the change breaking. */
  subject: string;
  /** It is stored, or called from outside the code: a column, a field, a route. */
  isContract: boolean;
  /** The statement that says so. */
  text: string;
  /** Where the spec speaks of migration, if it does. */
  plan?: Place;
}

const NAME = '((?:(?:GET|POST|PUT|PATCH|DELETE) )?[-/]{0,2}[A-Za-z_][\\w./:{}-]{0,80})(?:\\(\\))?';
const FROM_START = `(?<![\\w./:{}-])${NAME}`;
const PART = '(?:field|column|property|parameter|endpoint|route|table|collection|campo|coluna|tabela)';
const PART_UNSPACED =
  '(?:フィールド|カラム|プロパティ|エンドポイント|引数|字段|接口|参数|필드|컬럼|엔드포인트)';
const THE = '(?:(?:the|o|a) )?(?:(?:existing|old|legacy) )?';
const SIGNATURE =
  '(?:(?:function |method )?signature|return type|response (?:shape|format)|assinatura|tipo de retorno)';

const PATTERNS = (
  [
    [
      'rename',
      `\\b(?:renam(?:es?|ing)|renomear) ${THE}(?:${PART} )?${NAME}(?: ${PART})?(?: (?:in|on|of) \\S+)? (?:to|para|→|->) `,
    ],
    ['rename', `${FROM_START}(?: ${PART})? (?:is|will be) renamed\\b`],
    ['rename', `\\bchanges? ${THE}${NAME} (?:field|column) (?:name )?to `],
    [
      'rename',
      `${FROM_START} ?${PART_UNSPACED}? ?[を을를]? ?(?:[\\w.]{1,80} ?(?:[にへ]|으?로) ?(?:リネーム|改名|名称変更|이름 변경)|(?:重命名|改名)为)`,
    ],
    ['removal', `\\b(?:remov(?:es?|er|ing)|drops?|deletes?) ${THE}${NAME} ${PART}\\b`],
    ['removal', `\\b(?:remov(?:es?|er|ing)|drops?|deletes?) ${THE}${PART} ${NAME}`],
    ['removal', `${FROM_START} ${PART} (?:is|will be) (?:removed|dropped)`],
    ['removal', `${FROM_START} ?${PART_UNSPACED}[を을를]? ?(?:削除|廃止|삭제|제거)`],
    ['removal', `(?:删除|移除) ?${NAME} ?${PART_UNSPACED}`],
    [
      'signature',
      `\\b(?:chang(?:es?|ing)|updates?|modify|alterar) ${THE}${SIGNATURE} (?:of|for|de) ${THE}${NAME}`,
    ],
    ['signature', `\\b(?:chang(?:es?|ing)|updates?|modify) ${THE}${NAME}(?:'s)? ${SIGNATURE}`],
    [
      'signature',
      `${FROM_START} ?[の的의] ?(?:シグネチャ|戻り値の型|签名|返回类型|시그니처|반환 타입)[を을를]? ?(?:変更|改|변경)`,
    ],
    ['deprecation', `\\b(?:deprecates?|depreciar) ${THE}${NAME}`],
  ] as const
).map(([kind, source]) => ({ kind, pattern: new RegExp(source, 'i') }));

const CONTRACT =
  /\b(?:field|column|endpoint|route|table|collection|response|campo|coluna|tabela)\b| \/\w|フィールド|カラム|エンドポイント|字段|接口|필드|컬럼|엔드포인트/i;
/** `Add DELETE route` adds one. */
const METHOD = /^DELETE /;
const MAY_BREAK =
  /renam|renom|chang|remov|drop|delet|updat|modify|alterar|deprec|BREAKING|リネーム|改名|変更|削除|廃止|重命名|删除|移除|签名|类型|변경|삭제|제거/i;
const DECLARED = /^(?:\W{0,4})BREAKING(?: CHANGE)?\b(?!.{0,12}\b(?:[Nn]one|No)\b)|[([]BREAKING[)\]]/;
/** Written as code is: `user_id`, `getUser`, `/api/users`, `User.uid`. */
const CODE_LIKE = /[a-z][A-Z]|[_/]|\w\.\w/;
const NOT_A_NAME =
  /^(?:the|an?|this|that|each|any|all|one|its?|from|and|unused|old|new|duplicate|extra|is|in|to|for|at|of|on|with)$/i;
/** What the product does for its users, as in "WHEN a user renames…". */
const BEHAVIOUR = /\b(?:WHEN|THEN|SHALL|GIVEN|Given|[Uu]sers? can|I want)\b/;
const MIGRATION =
  /migrat|backwards?[ -]compat|deprecation (?:period|window)|backfill|migra[çr]|retrocompat|移行|マイグレーション|互換|迁移|兼容|마이그레이션|호환/i;

function changeIn(statement: RichText): Pick<BreakingChange, 'kind' | 'subject' | 'isContract'> | undefined {
  const { text } = statement;
  if (!MAY_BREAK.test(text) || BEHAVIOUR.test(text)) return undefined;
  for (const { kind, pattern } of PATTERNS) {
    const match = pattern.exec(text);
    const subject = match?.[1]?.replace(/[.:]+$/, '');
    if (!match || !subject || NOT_A_NAME.test(subject) || METHOD.test(match[0])) continue;
    const isCode =
      CODE_LIKE.test(subject) || marked(statement, 'code').some((span) => span.text.startsWith(subject));
    const isNamed = isCode || (kind !== 'deprecation' && new RegExp(`${PART}|${SIGNATURE}`).test(text));
    const isFile = pathsInText(statement).some(({ path }) => subject.startsWith(path));
    if (isNamed && !isFile && !isHedged(sentenceAround(text, match.index, match.index)[0]))
      return { kind, subject, isContract: CONTRACT.test(match[0]) };
  }
  return DECLARED.test(text) ? { kind: 'declared', subject: '', isContract: true } : undefined;
}

function planOf(spec: Spec): Place | undefined {
  for (const { file, outline } of spec.documents) {
    const line = statementsIn(outline.blocks).find(({ text }) => MIGRATION.test(text))?.line;
    if (line !== undefined) return { file, line };
  }
  return undefined;
}

/** The rows of a report's table of breaking changes: one for each thing changed. */
export function breakingChanges(spec: Spec): BreakingChange[] {
  const changes = bindingDocuments(spec).flatMap(({ file, outline }) =>
    statementsIn(outline.blocks).flatMap((statement) => {
      const change = changeIn(statement);
      return change ? { ...change, text: statement.text, at: { file, line: statement.line } } : [];
    }),
  );
  const plan = changes.length ? planOf(spec) : undefined;
  return uniqueBy(changes, ({ subject, text }) => subject || text).map((change) => ({ ...change, plan }));
}
