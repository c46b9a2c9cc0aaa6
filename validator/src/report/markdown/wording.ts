export type Language = 'en' | 'ja';

const en = {
  title: 'Spec report',
  verdict: 'Verdict',
  specs: ['Spec', 'Format', 'Requirements', 'Tasks done'],
  severities: { ISSUE: 'Issues', WARNING: 'Warnings', INFO: 'Notes' },
  verdicts: { PASS: 'PASS', 'PASS WITH WARNINGS': 'PASS WITH WARNINGS', FAIL: 'FAIL' },
  fix: 'Fix',
  detail: 'Detail',
  quote: 'Quote',
  none: 'None.',
  context: 'Context preservation',
  coverage: 'Coverage Matrix',
  carried: ['ID', 'Item', 'Status', 'Shown at'],
  techspec: 'TechSpec Validation Report',
  passed: 'Passed',
  warnings: 'Warnings (non-blocking)',
  blockers: 'Blockers (must fix before Tasks generation)',
  checks: {
    paths: 'File paths',
    types: 'Types and fields',
    breaking: 'Breaking changes',
    packages: 'Dependencies',
    coverage: 'Requirement coverage',
  },
  paths: 'File Path Check',
  pathColumns: ['Path', 'Status', 'Note'],
  breaking: 'Breaking Changes',
  breakingColumns: ['Change', 'At', 'Migration plan'],
  packages: 'New Dependencies',
  packageColumns: ['Package', 'At', 'Declared in'],
};

export type Wording = typeof en;

const ja: Wording = {
  title: '仕様書検査レポート',
  verdict: '判定',
  specs: ['仕様', '形式', '要件', '完了タスク'],
  severities: { ISSUE: '重大な問題', WARNING: '警告', INFO: '参考情報' },
  verdicts: {
    PASS: '合格 (PASS)',
    'PASS WITH WARNINGS': '警告付き合格 (PASS WITH WARNINGS)',
    FAIL: '不合格 (FAIL)',
  },
  fix: '対処',
  detail: '詳細',
  quote: '引用',
  none: 'ありません。',
  context: '上流項目の引き継ぎ',
  coverage: '要件カバレッジ',
  carried: ['ID', '項目', '状態', '該当箇所'],
  techspec: '技術仕様検証レポート',
  passed: '問題のなかった検査',
  warnings: '警告',
  blockers: 'タスク作成前に直す問題',
  checks: {
    paths: 'ファイルパス',
    types: '型とフィールド',
    breaking: '破壊的変更',
    packages: '依存パッケージ',
    coverage: '要件カバレッジ',
  },
  paths: 'ファイルパスの確認',
  pathColumns: ['パス', '状態', '備考'],
  breaking: '破壊的変更',
  breakingColumns: ['変更', '箇所', '移行計画'],
  packages: '新しい依存パッケージ',
  packageColumns: ['パッケージ', '箇所', '宣言元'],
};

export const WORDING: Record<Language, Wording> = { en, ja };

/** Kana set Japanese apart from Chinese; a few quoted words do not make a text Japanese. */
export function languageOf(text: string): Language {
  const kana = text.match(/[\u3040-\u30ff]/g)?.length ?? 0;
  return kana * 40 > text.length ? 'ja' : 'en';
}
