// The words by which a spec says that something is not to be built, or not now. All are for text in lower case.
import { phrasesOf } from './pattern.js';

const either = (list: string): string => `(?:${phrasesOf(list).join('|')})`;

/** These say it of the text that they stand beside, and hardly ever describe a product. */
const PUT_OFF =
  either(`out[- ]of[- ]scope, not in scope, de-?scoped, deferred, postponed, post[- ](?:mvp|launch|v1),
  non[- ]mvp, won['’]?t (?:do|have|fix|implement), wontfix, not (?:planned|needed|doing), no longer (?:needed|required),
  スコープ外, 対象外, 範囲外, 取り下げ, 見送り, 先送り, 将来(?:実装|対応), [范範][围圍]之?外, [不超][在出].{0,4}[范範][围圍], 本期不做, 暂不实现, 暫不實作,
  不做, 延[后後], 범위 ?(?:외|밖), 구현 제외, fora d[eo] escopo, fuera del? alcance, hors (?:du )?(?:périmètre|scope),
  nicht im (?:umfang|scope), ngoài phạm vi, вне (?:scope|скоупа|рамок|объ[её]ма), за рамками, отложен[аоы]?, adiad[oa], aplazad[oa]`);

/** These may also be a state of the product, as in "Show a badge (cancelled)". */
const DROPPED =
  either(`withdrawn, removed, dropped, cancell?ed, skipped, superseded, obsolete, deprecated, abandoned, rejected,
  future, n/a, 削除(?:済み?)?, 廃止, 中止, 保留, スキップ, 将来, 已[删刪]除, 已移除, 已取消, 已?[废廢][弃棄], 제외, 보류, 취소됨?, 삭제됨,
  отмен[её]н[аоы]?, удал[её]н[аоы]?, cancelad[oa], removid[oa], descartad[oa]`);

/** What may follow such a word in a remark: its end, a reason, or when and by what. */
const REMARK_END = String.raw`(?=\s*(?:$|[\])）】:：,，、;(（/]|[-–—]\s|—)| (?:to|until|by|in|for|per|from|see|as|v?\d|phase|work|release|enhancement|consideration)(?![a-z]))`;
const OPENS = String.raw`[[(（【]\W{0,3}`;

/** `(deferred to v2)`, `[범위 외]`, `… — out of scope`, `Deferred: …`. */
export const PUT_OFF_REMARK = new RegExp(
  String.raw`(?:^\W{0,4}|${OPENS}|[-–—] \W{0,3}|status: )${PUT_OFF}${REMARK_END}`,
);
/** The same with a word of two meanings, which is the match's one group. */
export const DROPPED_REMARK = new RegExp(
  String.raw`(?:^\W{0,4}|${OPENS}|[-–—] \W{0,3})(${DROPPED})${REMARK_END}`,
  'g',
);

/** `Sharing is out of scope for the first release`. */
export const PUT_OFF_SENTENCE = new RegExp(
  String.raw`\b(?:is|are) (?:\w+ly )?(?:deferred (?:to|until) (?:an? |the )?(?:v\d|phase|later|future|next (?:rel|ver|pha|ite)|post)|out[- ]of[- ]scope)|は(?:今回|本\S{1,6}で?は)?の?スコープ外`,
);

/** Weaker, for finding where a later document speaks of putting something off. */
export const MENTIONS_PUT_OFF = new RegExp(
  String.raw`(?:is|are) (?:deferred|(?:\w+ )?excluded)|deferred (?:to|until)|postponed|out of scope|post-mvp|future (?:release|version|work|phase|enhancement)|fora d[eo] escopo|${PUT_OFF_REMARK.source}`,
);

/** The value of a status or priority field. */
export const PUT_OFF_VALUE = new RegExp(
  String.raw`^\W{0,4}(?:${PUT_OFF}|(?!n/a)${DROPPED}|won['’]?t)(?![a-z])`,
);

/** `(optional)`: it may be built, so its text is checked, but nothing need cover it. */
export const OPTIONAL_REMARK = /[[(（](?:optional|opcional|任意|オプション|可选|可選)[\])）:,]/;

const LATER_THINGS =
  either(`work, ideas?, items?, tasks?, features?, requirements?, stories, scope, enhancements?, improvements?,
  considerations?, extensions?, phases?, roadmap, plans?, iterations?, releases?, versions?, directions?, implementation`);
const LATER_TITLE =
  either(`${PUT_OFF}(?: ${LATER_THINGS})?, non[- ]?goals?, not included, nice[- ]to[- ]haves?, exclusions,
  (?:future|withdrawn|cancell?ed|dropped)(?: (?:\\w+ )?${LATER_THINGS})?, v2 requirements, what we['’a ]{1,2}re not doing,
  非目[標标], やらないこと, (?:将来|今後)の?(?:拡張|課題|対応|検討|展望|改善).{0,3}, (?:未[来來]|[后後][续續])(?:[扩擴]展|[规規][划劃]|工作).{0,2},
  향후 ?(?:과제|계획|확장|개선).{0,3}, 제외 ?(?:범위|사항|항목), n[aã]o[- ]objetivos, (?:\\S+ )?futur[oa]s?(?: \\S+)?, не входит.{0,20}`);
const TEMPLATE_TITLE =
  either(`(?:(?:task|story|requirement|entry|item) )?format (?:template|example), (?:task|story|requirement) template,
  template for new \\w+, (?:タスク|記入|記述)(?:テンプレート|例), 任[务務]模板`);

/** A heading or label that is about nothing else: `Future work`, but not `Packages for future extraction`. */
export const WITHDRAWN_TITLE = new RegExp(
  String.raw`^(?:(?:phase|part|appendix) \S{1,4} (?:[-–—] )?)?(?:explicit(?:ly)? |possible |potential )?(?:${LATER_TITLE}|${TEMPLATE_TITLE})(?:[内內]|項目|事項|项)?(?:$|\s*[:：(（/&]| (?:[-–—]|for|in|to|and) )`,
);
