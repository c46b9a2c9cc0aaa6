import { anyOf } from '../../text/pattern.js';

export const REASON =
  anyOf(`because, since, so that, so (?:we|it|the), to (?:enable|allow|avoid|keep|support|ensure|reduce|prevent),
  rationale, reasons?, why, trade-?offs?, alternatives?, justif\\w+, due to, consequences?, benefits?, pros, instead of, 理由, ため, 根拠`);

export const CONTRACT =
  anyOf(`requests?, responses?, returns?, body, payload, input, output, param\\w*, query, [2-5]\\d\\d, contracts?,
  リクエスト, レスポンス, 返`);

/** A criterion that ends on one of these says that something is right, not what right is. */
export const UNTESTABLE =
  /\b(?:works?|functions?|behaves?|looks?|feels?) (?:properly|correctly|well|good|right|fine|nice|as (?:expected|intended))\W*$|正しく動作する。?$/i;

/** What a product spec is expected to say something of. */
export const TOPICS = [
  {
    name: 'user flows',
    words: anyOf(
      'flows?, journeys?, scenarios?, steps?, user stor\\w+, workflows?, use cases?, user experience, interactions?, how it works, フロー',
    ),
  },
  {
    name: 'errors or edge cases',
    words: anyOf('edge cases?, errors?, fail\\w*, invalid, empty, エラー, 異常'),
  },
  {
    name: 'performance, security or accessibility',
    words: anyOf(
      'non-?functional, performance, latency, secur\\w+, accessib\\w+, privacy, 非機能, 性能, セキュリティ',
    ),
  },
];
