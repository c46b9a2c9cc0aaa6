import { anyOf } from '../../../text/pattern.js';

/** A feature, and the kind of requirement that it cannot do without. */
export const IMPLIED = [
  {
    feature: anyOf('authentication, log[- ]?in, sign[- ]in, passwords?, 認証, ログイン, パスワード'),
    need: 'security',
    met: anyOf(`secur\\w+, encrypt\\w*, hash\\w*, bcrypt, argon2\\w*, tls, https, csrf, lock(?:ed|out), rate[- ]limit\\w*,
      expir\\w+, セキュリティ, 暗号, ハッシュ, 有効期限`),
  },
  {
    feature: anyOf('database, postgres\\w*, mysql, mongodb, データベース'),
    need: 'backup or retention',
    met: anyOf(
      'back-?ups?, restor\\w+, recover\\w*, retention, retain\\w*, existing, バックアップ, 復旧, 保持, 既存',
    ),
  },
  {
    feature: anyOf('(?:external|third[- ]party) (?:apis?|services?), webhooks?, 外部api, 外部サービス'),
    need: 'error handling',
    met: anyOf(
      'errors?, fail\\w*, retr(?:y|ies), time-?outs?, fallback, unavailable, エラー, 失敗, リトライ, タイムアウト',
    ),
  },
  {
    feature: anyOf('file uploads?, upload\\w* (?:an? )?(?:file|image|photo|document)s?, アップロード'),
    need: 'size or type limits',
    met: anyOf('\\d+ ?[kmg]i?b, size, file types?, mime, サイズ, 容量, 形式'),
  },
  {
    feature: anyOf('personal (?:data|information), pii, 個人情報'),
    need: 'privacy',
    met: anyOf(
      'privacy, gdpr, consent, encrypt\\w*, anonymi\\w+, redact\\w*, mask\\w*, プライバシー, 同意, 暗号, 匿名, 保護',
    ),
  },
];

/** What a reader of the project's documentation would need to be told of. */
export const WORTH_DOCUMENTING = [
  {
    change: 'an endpoint',
    words: anyOf(
      'new (?:api )?endpoints?, add\\w* (?:an? )?(?:api )?endpoints?, エンドポイントの?を?追加',
      'g',
    ),
  },
  {
    change: 'a setting',
    words: anyOf(
      'new (?:environment variable|config\\w* option)s?, add\\w* (?:an? )?environment variables?, 環境変数の?を?追加',
      'g',
    ),
  },
  {
    change: 'a command',
    words: anyOf(
      'new (?:cli )?(?:command|flag)s?, add\\w* (?:an? )?cli (?:command|flag)s?, コマンドの?を?追加',
      'g',
    ),
  },
];

export const DOCUMENTING = anyOf(
  'readme, docs?, document\\w+, changelog, openapi, swagger, ドキュメント, 文書',
);
