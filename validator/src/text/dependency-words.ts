// How people say that one task waits for another. Each phrase is a regular expression, for any letter case.
import { phrasesOf } from './pattern.js';

const either = (list: string): string => `(?:${phrasesOf(list).join('|')})`;

/** Before what is waited for, and with no other meaning: `depends on T003`. */
export const DEPENDS_ON =
  either(`depends?(?:[ _](?:up)?on)?, dependent on, dependenc(?:y|ies), deps?, blocked by,
  prerequisites?, depende[mn]?(?: d[aeo]s?| del)?, depend[eê]ncias?, bloquead[oa]s? por, dépend(?:ent)? de,
  dépendances?, abhängig von, abhängigkeit(?:en)?, hängt(?: ab)? von, dipende da, завис[ия]т от, зависимост[ьи],
  залеж[иа]ть від, zależ[yą] od, phụ thuộc(?: vào)?, 依赖(?:于|关系|任务|项)?, 依賴(?:於|關係)?, 前置(?:任务|依赖)?, 依存(?:関係|タスク|先)?, 前提タスク,
  의존(?:성| ?관계)?, 선행(?: ?작업)?`);

/** The same, in words that also say other things: `after T003`, but `after 3 retries`. */
export const COMES_AFTER =
  either(`requires?, needs, after, waits? for, após, depois d[aeo]s?, requer, después del?,
  requiere, après, nécessite, nach, benötigt, после, требу[ею]т, 需要`);

/** Before what waits: `blocks T005`. */
export const COMES_BEFORE =
  either(`(?:un)?blocks?, before, (?:des)?bloqueia, bloquea, antes d(?:[aeo]s?|el), bloque,
  avant, blockiert, блокиру[ею]т, перед, 阻塞`);

/** After what is waited for, in Japanese, Korean and Chinese: `T003に依存`, `T003 완료 후`. */
export const WAITED_FOR =
  either(`に依存(?!し[なま][いせ]), の?完了(?:後|が必要|を待), の後, 에 ?의존(?!하지), 완료 ?(?:후|필요),
  이후, 完成[之以]?[后後], [之以][后後]`);

/** Right before one of these phrases, it undoes it. */
export const NEGATION = either(
  `no, not, never, without, doesn't, don't, não, sem, sin, nicht, keine?, ne, не, без`,
);

/** What may stand between the tasks that wait and the phrase: `T004 must be done after`. */
export const FILLER =
  either(`must, should, can, may, will, only, all, both, each, also, then, in turn, is, are, be, runs?, comes?,
  starts?, done, completed?, deve[m]?, 均, 都, 需, 必须, 在, は, が, 는, 은, —, –, -`);

/** The heading above a plan's dependencies, or above a drawing of them. */
export const DEPENDENCY_TITLE = new RegExp(
  either(`depend[eê]nc, dépendanc, abhängig, critical path, (?:execution|task|build) (?:order|flow|graph), зависимост,
    порядок выполнения, 依存, 依赖, 依賴, 执行顺序, 実行順, 의존, 실행 순서`),
  'i',
);
