import { anyOf } from '../../../text/pattern.js';

export interface Unit {
  /** Only amounts of one dimension can disagree. */
  dimension: string;
  factor: number;
  words: string;
}

const unit = (dimension: string, factor: number, words: string): Unit => ({ dimension, factor, words });

export const UNITS: Unit[] = [
  unit('time', 0.001, 'ms|milliseconds?|ミリ秒'),
  unit('time', 1, 's|secs?|seconds?|秒'),
  unit('time', 60, 'mins?|minutes?|分'),
  unit('time', 3600, 'h|hrs?|hours?|時間'),
  unit('time', 86_400, 'days?|日'),
  unit('time', 604_800, 'weeks?|週間'),
  unit('size', 1, 'ki?b'),
  unit('size', 1024, 'mi?b'),
  unit('size', 1024 ** 2, 'gi?b'),
  unit('share', 1, '%'),
  unit('users', 1, '(?:(?:concurrent|simultaneous|active) )?(?:users?|connections?)|ユーザー?|人|名|接続'),
  unit('attempts', 1, '(?:failed (?:login )?|retry |login )?attempts?|retries|times|回'),
  unit('requests', 1, 'requests?|req|リクエスト'),
  unit('characters', 1, 'characters?|chars?|文字'),
  unit('items', 1, 'items?|rows?|records?|results?|entries|files?|件'),
];

export interface Measure {
  name: string;
  dimension: string;
  words: RegExp;
}

const measure = (name: string, dimension: string, list: string): Measure => ({
  name,
  dimension,
  words: anyOf(list),
});

/** What a spec mostly has one figure for, so that two figures disagree however they are worded. */
export const MEASURES: Measure[] = [
  measure(
    'number of users',
    'users',
    'concurrent(?:ly)?, simultaneous(?:ly)?, supports?, handles?, serves?, up to, sized, designed, 同時, 最大, 対応, 想定, サポート',
  ),
  measure('response time', 'time', 'response times?, responds?, 応答, レスポンス'),
  measure(
    'session lifetime',
    'time',
    'sessions? (?:\\w+ ){0,2}(?:expir\\w+|time ?outs?|times out|lasts?|lifetime), セッションの?(?:有効期限|タイムアウト)',
  ),
  measure('retention period', 'time', 'retention, retained, 保持期間, 保存期間'),
  measure('upload limit', 'size', 'upload\\w*, file size, アップロード, ファイルサイズ'),
  measure('availability', 'share', 'uptime, availability, 稼働率, 可用性'),
  measure('test coverage', 'share', '(?:test|code) coverage, カバレッジ'),
  measure('number of retries', 'attempts', 'retr(?:y|ies|ied), リトライ, 再試行'),
  measure('number of failed logins', 'attempts', 'lock(?:s|ed|out)?, ロック'),
  measure('shortest password', 'characters', 'passwords?, パスワード'),
  measure('page size', 'items', 'per page, page size, ページ(?:あたり|ごと|に)'),
];

/** The figure is a sample, a measurement or an estimate of work, and so limits nothing. */
export const NO_LIMIT =
  anyOf(`given, e\\.g, for example, example, currently, today, measured, achieved, actual(?:ly)?, took, was, were,
  estimated?, effort, duration, simulat\\w+, seed\\w*, 例, 現在, 実測, 推定, 見積, 工数, 所要`);

/** Words that say how a figure bounds something, not what it is a figure of. */
export const BOUNDING = anyOf(
  `maximum|max|minimum|min|least|most|less|than|up|limit\\w*|exceed\\w*|target|implement|add|set|ensure|verify,
  最大, 最小, 最低, 以内, 以下, 以上, 未満, 上限, 実装, 設定`,
  'g',
);
