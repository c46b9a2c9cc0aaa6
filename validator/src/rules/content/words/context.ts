// Words that tell how a statement is meant.
import { anyOf } from '../../../text/pattern.js';

/** A heading or label over what was weighed, left out or put off, or over how things were before. */
export const ASIDE =
  anyOf(`alternatives?, options?(?: [a-d\\d])?$, considered, rejected, out of scope, non-?goals?,
  not in scope, future, deferred, risks?, trade-?offs?, background, problem, current (?:state|behaviou?r), why,
  open questions?, clarifications?, references, examples?, complexity tracking, removed requirements, changelog,
  代替, 選択肢, 候補, 比較, 対象外, スコープ外, 範囲外, 非目標, 将来, 今後, リスク, 背景, 課題, 現状, 参考`);

/** The sentence denies, compares, supposes or looks back, so what it names is not thereby chosen. */
export const NOT_CHOSEN =
  anyOf(`no, not, never, \\w+n['’]t, without, avoid\\w*, instead, rather, unlike, vs, versus,
  e\\.g, such as, like, for example, could, might, may, if, optional(?:ly)?, alternative\\w*, consider\\w*, future,
  later, legacy, old, former(?:ly)?, previous(?:ly)?, migrat\\w+ (?:\\S+ ){0,4}(?:from|to), replac\\w+, remov\\w+,
  drop\\w*, reject\\w+, compatible, fallback, prohibited, forbidden, banned,
  ない, せず, 不要, 禁止, 不使用, 不採用, 代わり, 代替, ではなく, 例:, 例えば, 将来, 検討, 候補, 移行, 置換, 置き換え, 廃止,
  削除, 旧, 互換, 場合, [无無没沒未], 不[使引采採用得], 替[代换換], [迁遷]移, 例如, sin, sem, não, nunca, ohne, kein\\w*`);

export const FORBIDDING = anyOf(
  "not, never, no, don't, avoid, instead of, rather than, 禁止, しない, 使わない, 不[得使引]",
);

/** The sentence lays down what must hold. */
export const BINDING = anyOf(`shall, must, should, needs? to, has to, is required to,
  なければならない, べき, こと。?$, ものとする, 必要がある, 必須`);

export const ABOUT_TESTS = anyOf('tests?, testing, mocks?, fixtures?, e2e, テスト, モック');

export const ON_THE_SIDE = anyOf(
  'offline, on-device, client-side, local (?:storage|cache|dev\\w*), for development',
);

export const REQUIREMENTS_TITLE =
  anyOf(`requirements?, criteria, performance, scalability, usability, constraints?,
  要件, 基準, 性能, パフォーマンス, 制約`);

export const EDGE_CASES =
  /(?:edge|corner|boundary) (?:case|condition)|エッジケース|境界(?:ケース|条件)|[边邊][界缘緣]|엣지|경계|граничн|casos (?:extremos|de borda|l[ií]mite)/;

/** A heading or label over the technologies that a project or a plan is built with. */
export const STACK =
  anyOf(`stack, tech(?:nical)? (?:context|constraints|standards), technolog(?:y|ies), language(?:/version)?, runtime,
  storage, database, frameworks?, dependencies, 技術, 技术, スタック`);

/** The plan knows that it departs from a rule. */
export const EXCEPTION = anyOf(
  `exceptions?, deviat\\w+, justif\\w+, violat\\w+, waiver, departs?, instead of, rather than, 例外, 逸脱`,
);
