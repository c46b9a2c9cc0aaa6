// What the words of a heading say about whether it names something that a user can do.
import { anyOf } from '../../text/pattern.js';

/** What documents call themselves, before or after the name of their subject. */
export const DOCUMENT_LABEL = new RegExp(
  [
    String.raw`(?:(?:feature|product|technical|track|bugfix|backend) )?(?:spec(?:ification)?s?|requirements?(?: document)?)`,
    String.raw`(?:implementation|execution) plan|design(?: doc(?:ument)?| spec)?|proposal|documento de requisitos|change|feature|track|prd|plan$`,
    '功能需求文档|需求文档|核心设计文档|设计文档|设计规格|功能设计|设计|实[现施]计划|要件定義書|要件定義|設計書|機能仕様書?|仕様書',
  ].join('|'),
  'i',
);

/** Work on the project that changes nothing for its users. Where one of these stands, the whole title is such work. */
export const UPKEEP = anyOf(
  `(?:bug|hot)?fix(?:es|ing)?, bugs?, repair, patch, debug, investigate, issues?$, refactor\\w*, clean-? ?up, tidy, tech(?:nical)? debt,
  modulari[sz]ation, consolidat\\w+, incubation, design decisions, restructur\\w+, rename, remove, upgrade, rebaseline, harden, simplif\\w+, (?:launch|release) prep\\w*, gap closure, startup time, fixtures?, lint\\w*, eslint, prettier,
  (?:unit|integration|e2e|end-to-end) tests?, test (?:suite|coverage|migration), testing, tests, qa, ci, cicd, docker\\w*,
  containeri[sz]ation, dev(?:elopment|eloper)? (?:env\\w*|setup|tool\\w*|experience), monorepo, scaffold\\w*, boilerplate, skeleton, stub,
  project (?:setup|structure|init\\w*), code (?:quality|optimi[sz]ation|review), non-?functional, nfrs?, spike, readme, ^test, rebrand\\w*, environment variables?, ^update .{1,60} for, (?:data|database) migration, formal verification, concurrency,
  (?:configure|initiali[sz]e|set ?up) .{0,40}(?:backend|frontend|project|pipeline|repository), trpc, orm, drizzle, prisma, redis,
  web ?workers?, cloudflare, localstack, terraform, kubernetes, tailwind, webpack, vite, crash(?:es)?,
  修复, 重构, 非功能, 非機能, 修正, リファクタ, 環境構築, 開発環境, não funciona\\w+`,
);

/** What holds features up, or says how good they are. A phrase that ends in one of these names no feature. */
export const PLUMBING = new RegExp(
  `(?:${
    anyOf(`infra(?:structure)?, foundations?, funda[cç][aã]o, architecture, framework, setup, init(?:iali[sz]ation)?, bootstrap\\w*, tooling,
    schemas?, migrations?, layers?, (?:data|database|domain) (?:models?|design|access), database, db, types, type safety, interfaces,
    abstractions?, registry, components?, utilities, utils?, helpers?, secure, by design, secrets, fidelity, core, baseline, hardening, polish\\w*, stabili[sz]ation,
    performance, (?:performance|ui|ux|database|query) (?:optimi[sz]\\w+|completions?), accuracy, caching, circuit breakers?, app shell, (?:backend|api) server, (?:background|service) workers?, content scripts?, ipc, (?:state|store) management, data fetching, wrappers?, factory, definitions, patterns?, api client, loading states?, \\w+-first, reliability, scalability, maintainability, usability, compatibility, quality, compliance,
    security, error handling, errors?, exceptions?, logging, loggers?, middleware, config, constants, dependencies, documentation, docs,
    deploy(?:ment)?, distribution, packaging, release, launch, build, coverage, validation schemas?, constraints?, assumptions?, edge cases,
    frontend, backend, state, stores?, runtime, protocol, contracts?, ready, safe, zero \\w+, open source, cross-platform,
    models?, structure, readiness, harness, health(?: ?checks?)?, test ?utils?, (?:user|developer) experience, library integration, ux,
    lightweight, fast, free, modern, stack, 安全, 性能, 效能, 架构, 基盤, 基础设施, 日志, 错误处理, 状态管理, 规范, 健康检查(?:端点)?, 静态资源\\S*`)
      .source
  })$`,
);

/** Says that something is new, better or a part of the plan, and nothing of what it is. */
export const FILLER =
  /(?<!-)\b(?:enhancements?|enhanced?|improvements?|improved?(?= .{4})|redesign|refine|revamp|rework|overhaul|basic|initial|comprehensive|mvp|v\d[\d.]*|implementation|functionality|features?|phase ?\d+|powerful|modern|(?:^advanced|^intelligent|^smooth|^seamless|^beautiful|^robust|^high-performance)(?= )|capabilities$)\b/gi;

/** What a plan says to do about a feature. */
export const PLAN_VERB =
  /^(?:implement|build|develop|define|introduce|integrate|support|enable|set up)\s+(?:an? |the )?(?!and |&|or )(?=\S{2})/i;
/** In a task or a spec's name these are the same. In a story, they are what the user does. */
export const MAKING_VERB = /^(?:add|create)\s+(?:an? |the )?(?!and |&|or )(?=\S{2})/i;

/** Names that fit any product, or any part of a spec. */
export const NAMELESS = anyOf(
  `greenfield, brownfield, planning, docs?, output, bmad, tasks?, backlog, specs?, prd, product, project, app, application, platform,
  system, main, mvp, v\\d+, core, general, other, misc\\w*, overview, summary, functional, requirements?, requisitos, funcionais, key,
  additional, advanced, current, must, should, could, have, p\\d, user stor(?:y|ies), acceptance, criteria, behaviou?rs?, scope, in,
  data, m\\d+[a-z]?, (?:milestone|sprint|phase|iteration|wave|round|part|stage|week) ?\\d*, alpha, beta, poc, final, remaining, follow-?ups?,
  anti, simple, tools, operations, why, how it works, added, modified, integration, frontend, backend, ui, ux, web, api, features?, implemented, highlights, capabilities, 功能需求, 機能要件, 要件, 需求, 功能, 機能`,
  'g',
);

/** The heading of a list of what the product does. */
export const FEATURE_LIST =
  /\b(?:features?|capabilities|highlights|functionality|what it does|what you can do|funcionalidades|características|fonctionnalités|funktionen)\b|возможности|функции|功能|特性|特色|機能|特徴|기능/i;
export const NOT_YET =
  /planned|future|upcoming|roadmap|coming|todo|later|next|flags?|request|technical|developer|implementation|non-|计划|规划|予定|今後/i;

/** A section of a README in which a list of features is the product's, and not that of some part or library. */
export const ABOUT = /overview|about|introduction|what|why|description|概要|概述|简介|介绍|sobre/i;

/** A README's heading that is about the project, and not about using the product. */
export const README_CHORE =
  /install|set ?up|start|develop|contribut|licen[cs]e|structure|architect|stack|test|build|deploy|environment|prerequisite|requirement|run|troubleshoot|content|backend|frontend|package/i;

/** The heading or label of the text that says what something is for. */
export const PURPOSE =
  /^(?:purpose|why|goal|objective|summary|overview|introduction|description|user story|story|objetivo|visão geral|目的|目标|概要|概述|简介|はじめに)$/i;

/** A story told by those who make the product, or by the product itself. */
export const MAKER_ROLE =
  /^(?:the )?system$|develop|engineer|devops|maintainer|architect|contributor|开发|開発|desenvolvedor/i;

/** What the name of a function may say that a user does. */
export const ACTION =
  /^(?:add|approve|cancel|convert|create|delete|download|edit|export|generate|import|list|open|publish|remove|save|search|send|share|submit|update|upload)$/;

/** Areas that many products have, each with the words that put a capability in it. The first that fits is taken. */
export const THEMES: readonly (readonly [name: string, words: RegExp])[] = (
  [
    [
      'Accounts and access',
      'auth, o?auth(?:0|2|entic\\w+|ori[sz]\\w+)?, autentica\\w+, log ?in, sign.?(?:in|up|on), sso, accounts?, users? (?:manage|regist|profile|service|type)\\w*, users$, profiles?, roles?, permissions?, rbac, passwords?, tenants?, 登录, 认证, 認証, 账户',
    ],
    ['Administration', 'admin\\w*, moderation, audit\\w*, governance, 后台, 管理画面'],
    [
      'Payments',
      'pay(?:ments?)?, billing, invoic\\w+, checkout, subscriptions?, pricing, pagamento, 支付, 決済',
    ],
    ['Search', 'search\\w*, filter\\w*, retrieval, index(?:ing)?, busca, 搜索, 检索, 檢索, 検索'],
    [
      'Import and export',
      'import\\w*, export\\w*, upload\\w*, download\\w*, backups?, ingest\\w*, 导入, 导出',
    ],
    [
      'Reporting',
      'report\\w*, analytics, dashboards?, statistics, stats, metrics, charts?, heatmaps?, visuali[sz]ations?, insights?, monitor\\w*, observability, 统计, 看板',
    ],
    ['Notifications', 'notif\\w+, alerts?, reminders?, e?mails?, 通知'],
    ['Settings', 'settings?, preferences?, config\\w*, options, customi[sz]\\w+, 设置, 設定'],
    ['AI', 'ai, llms?, assistant, prompts?, rag, embeddings?'],
    [
      'Messaging',
      'chat, messaging, (?<!error )messages?, conversations?, threads?, comments?, 对话, 会话, 聊天',
    ],
    [
      'Audio and video',
      'audio, voice, speech, video, player, playback, playlists?, transcri\\w+, recording, stt, tts',
    ],
    ['Editing', 'edit\\w*, undo, formatting, annotat\\w+, drawing'],
    ['Storage', 'storage, persist\\w+, cach\\w+, auto-?save, 持久化'],
    ['Integrations', 'integrations?, webhooks?, mcp, plugins?, sdk, gateway, 接入, 連携'],
    ['Command line', 'cli, command.line, terminal, 命令行?'],
    [
      'Interface',
      'ui, ux, themes?, dark, layouts?, navigation, responsive, accessibility, shortcuts?, hotkeys?, keyboard, locali[sz]ation, i18n, tray, sidebar, home ?page, onboarding, mobile, 界面',
    ],
  ] as const
).map(([name, words]) => [name, anyOf(words)]);
