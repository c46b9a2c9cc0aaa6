import { GENERAL, typeNamed, type Entry, type EntryType } from '../../formats/knowledge/entry.js';
import { anyOf } from '../../text/pattern.js';
import type { Scope } from './load.js';

/** The first that matches wins. */
const TYPES: [EntryType, RegExp][] = [
  [
    'bug',
    anyOf(
      'bugs?, fix(?:e[sd])?, 40[134], 50[0-4], crash\\w*, undefined, null pointer, 错误(?!处理), 报错, 失败, 异常(?!处理), 崩溃',
    ),
  ],
  ['pattern', anyOf('patterns?, how to, 模式, 模板, 标准流程, 步骤, 参考')],
  ['decision', anyOf('decision, decided, chose, vs, 决定, 选用, 采用, 选择, 替代, 比较')],
];

const TAGS = Object.entries({
  api: 'apis?, http, rest, endpoints?, routing, proxy, 路由, 接口',
  security: 'security, auth, permissions?, xss, sql injection, secrets?, 密钥, 注入, 安全',
  db: 'databases?, db, sql, postgres\\w*, mysql, mongo\\w*, 数据库',
  react: 'react, components?, hooks?, [jt]sx, 组件',
  perf: 'performance, perf, cach\\w+, slow, 缓存, 慢, 优化',
  testing: 'tests?, testing, jest, vitest, coverage, 测试',
  arch: 'architecture, arch, layers?, modules?, 模块, 依赖, 架构',
  build: 'build, webpack, vite, compile, 构建, 打包',
  deploy: 'deploy\\w*, ci, cd, docker, 部署',
  style: 'style, naming, lint, eslint, 命名, 格式',
  schema: 'schemas?, migrations?, 迁移, 版本',
  error: 'errors?, exceptions?, 错误处理, 异常处理',
  ui: 'ui, css, layout, 样式, 界面',
  file: 'files?, paths?, 路径, 目录, 文件',
  doc: 'docs?, comments?, 文档, 注释',
}).map(([tag, words]) => ({ tag, words: anyOf(words) }));

const FORBIDS = anyOf('no, never, must not, forbidden, 禁止, 不得, 不允许');
const ABOUT_QUALITY = anyOf('tests?, coverage, lint, eslint, pre-commit, tsc, type.check, 质量, 测试覆盖');
const HAS_CAUSE = anyOf('because, caused?, 原因, 修复');

const PERSONAL_FILES = {
  bug: 'learnings',
  pattern: 'conventions',
  decision: 'constraints',
  rule: 'conventions',
};
const PROJECT_FILES = {
  bug: 'learnings',
  pattern: 'coding-conventions',
  decision: 'architecture-constraints',
};

export function typeFor(summary: string, asked?: string): EntryType {
  const text = summary.toLowerCase();
  // "Never return undefined" is a rule, whatever it speaks of.
  const detected =
    text.search(FORBIDS) === 0 ? 'rule' : (TYPES.find(([, words]) => words.test(text))?.[0] ?? 'rule');
  if (asked === undefined) return detected;
  if (asked === 'learning') return detected === 'bug' || HAS_CAUSE.test(text) ? 'bug' : 'rule';
  return typeNamed(asked) ?? 'rule';
}

export function tagFor(summary: string): string {
  return TAGS.find(({ words }) => words.test(summary.toLowerCase()))?.tag ?? GENERAL;
}

/** The name of the file that an entry goes into, without `.md`. */
export function fileFor({ type, summary }: Entry, scope: Scope): string {
  if (scope !== 'project') return PERSONAL_FILES[type];
  if (type !== 'rule') return PROJECT_FILES[type];
  if (ABOUT_QUALITY.test(summary.toLowerCase())) return 'quality-rules';
  return FORBIDS.test(summary.toLowerCase()) ? 'architecture-constraints' : 'coding-conventions';
}
