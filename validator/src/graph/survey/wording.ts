// What the words of a heading say about whether it names something that a user can do.
import { anyOf } from '../../text/pattern.js';

/** What documents call themselves, before or after the name of their subject. */
export const DOCUMENT_LABEL = new RegExp(
  [
    String.raw`(?:(?:feature|product|technical|track|bugfix|backend) )?(?:spec(?:ification)?s?|requirements?(?: document)?)`,
    String.raw`(?:implementation|execution) plan|design(?: doc(?:ument)?| spec)?|spec(?:ification)? delta|proposal|documento de requisitos|change|feature|track|prd|plan$`,
    '功能規格|功能规格|기능 명세서?|功能需求文档|需求文件|设计说明|需求文档|核心设计文档|设计文档|设计规格|功能设计|设计|实[现施]计划|要件定義書|要件定義|設計書|機能仕様書?|仕様書',
  ].join('|'),
  'i',
);

/** In the name of a spec, work that changes nothing for users. In a list of features, a user may well "rename". */
export const UPKEEP = anyOf(
  `(?:bug|hot)?fix(?:es|ing)?, bugs?, repair, patch, debug, investigate, issues?$, refactor\\w*, clean-? ?up, tidy, consolidat\\w+, incubation,
  restructur\\w+, rename, remove, upgrade, rebaseline, harden, simplif\\w+, (?:launch|release) prep\\w*, gap closure, fixtures?, lint\\w*, ^test,
  testing, qa, stub, spike, rebrand\\w*, ^update .{1,60} for, formal verification, concurrency, crash(?:es)?, migrate, deploy\\w*, pseudo, quality of life,
  seed(?:ing|er)?, fork, decoupling, reuse, (?:findings|audit) remediation, restoration, correctness, vertical slice, go-to-market, quality gates?, post-poc,
  (?:flow|final|e2e) verification, (?:structure|cost) optimi[sz]ation, entry point, (?:library|package|module) extraction, repo(?:sitory)? meta\\w*, 优化$, 改进$, 完善$, 补齐, ^todo, 待办, 셋업, 스키마, 배포, 테스트, 버그, release publishing,
  (?:configure|initiali[sz]e|set ?up) .{0,40}(?:backend|frontend|project|pipeline|repository), とテスト, デプロイ, 最終統合, 修复, 重构, 修正, リファクタ, 리팩토링, рефактор`,
);

/** What the product is made with. Where one of these stands, the whole title is about that. */
export const TOOLING = anyOf(
  `tech(?:nical)? (?:debt|stack), modulari[sz]ation, design (?:decisions|system|tokens), startup time, eslint, prettier, tests, tested,
  (?:unit|integration|e2e|end-to-end|comprehensive|automated|property-based) test(?:ing)?, test (?:suite|coverage|migration), ci, cicd, docker\\w*,
  containeri[sz]\\w+, dev(?:elopment|eloper)? (?:env\\w*|setup|tool\\w*|experience), monorepo, scaffold\\w*, boilerplate, skeleton, sqlite, sdlc, iconify,
  project (?:setup|structure|init\\w*), code (?:quality|optimi[sz]ation|splitting), non-?functional, nfrs?, readme, environment variables?,
  (?:data|database) migration, trpc, orm, drizzle, prisma, redis, web ?workers?, cloudflare, localstack, terraform, kubernetes, tailwind\\w*, webpack, vite,
  ngrx, redux, zustand, shadcn, supabase(?:-ssr| integration), type.?safe\\w*, typescript, built (?:with|on), lazy.load\\w*, dependency injection, hot reload, 非功能, 非機能, 環境構築, 開発環境, não funciona\\w+`,
);

/** How good the product is. A phrase that ends in one of these names no feature, nor an area. */
export const QUALITY = new RegExp(
  `(?:${
    anyOf(`secure, by design, fidelity, polish\\w*, stabili\\w+, performance, (?:performance|ui|ux|database|query|memory) (?:optimi[sz]\\w+|completions?),
    optimi[sz]ed, accuracy, precision, (?!offline)\\w+-(?:first|driven|friendly|ready|native)(?: design)?, self-host\\w+, material design ?\\d?, database optimization, reliability, resilience, scal(?:ability|able|ing), maintainability, extensib\\w+,
    usability, (?:^|browser |platform )compatibility, quality, compliance, security, ready, safe, ^zero[ -].+, ^no .+, open source, cross-(?:platform|browser), readiness, efficien\\w+,
    (?:user|developer) experience, ux, lightweight, fast, free, modern, private, local, simple, reliable, aesthetic, feel, architecture, (?:clean|modular) design,
    (?:memory|resource|state|store) management, (?:error|failure|exception) (?:handling|recovery), retry(?: logic| mechanism)?, graceful \\w+, asynchronous processing,
    responsiveness, readability, memory efficient, multi-platform, modular structure, \\S+ファースト, 安全, \\S*性, 兼容, 性能(?:优化)?, 效能, 架构, 跨平台, 轻量级?, 高可用, 错误处理, 状态管理, エラーハンドリング, パフォーマンス, 성능, производительность, безопасность, segurança, desempenho`)
      .source
  })$`,
);

/** What holds features up. A phrase that ends in one of these names no feature. */
export const PLUMBING = new RegExp(
  `(?:${
    anyOf(`infra(?:structure)?, foundations?, funda[cç][aã]o, framework, init(?:iali[sz]ation)?, bootstrap\\w*, tooling, db, abstractions?,
    (?:data|database|domain) (?:models?|design|access), utils?, helpers?, core, baseline, hardening, caching, circuit breakers?, (?:^|app |application )shell, (?:go|java|node|http|web) server, 백엔드, 라우팅,
    (?:backend|api) (?:server|gateway), (?:background|service) (?:workers?|service), content scripts?, ipc, data fetching, wrappers?, api client,
    loading states?, exceptions?, (?:^|(?:structured|file|request|error|debug|json|application|centrali[sz]ed) )logging, loggers?, middleware, constants,
    documentation(?: website| site)?, deploy(?:ment)?, packaging, assumptions?, edge cases, frontend, backend, runtime, protocol extensions,
    health(?: ?checks?)?, test ?utils?, library integration, app icon, splash screen, dispatcher, ^(?:core )?services, ^validation, ^command,
    ^capability, state machine, lexer, ^parser, 基盤, 基础设施, 规范, 健康检查(?:端点)?, 静态资源\\S*`).source
  })$`,
);

/** The same at the end of a spec's name. A list of features has "3D models" and "Guided setup". */
export const LIKELY_PLUMBING = new RegExp(
  `(?:${
    anyOf(`setup, schemas?, migrations?, layers?, database, types, interfaces, registry, components?, utilities, secrets, factory, definitions,
    patterns?, errors?, config, dependencies, docs, guide, distribution, release, launch, build, coverage, constraints?, state, stores?,
    protocol, contracts?, client, parser, loop, runner, orchestrat(?:or|ion), router, routing, endpoint, job, script, executor, transport, proxy,
    repository, primitives, build process, background processing, (?:empty|error) states, ^(?:api|llm|sdk|database) integration, websocket connection, loading,
    ^(?:navigation|tech|input|processing|parsing|verification|installation|queue|hardware|privacy|cost|llm), models?, structure, harness, stack, adapters?, compatibility, 日志`)
      .source
  })$`,
);

/** Says that something is new, better or a part of the plan, and nothing of what it is. */
export const FILLER =
  /(?<!-)\b(?:enhancements?|enhanced?|improvements?|improved?(?= .{4})|redesign|refine(?:ments?)?|impl|expansion|moderni[sz]ation|revamp|rework|overhaul|basic|initial|comprehensive|mvp|v\d[\d.]*|implementation|functionality|features?|phase ?\d+|powerful|modern|(?:^advanced|^intelligent|^smooth|^seamless|^beautiful|^robust|^high-performance)(?= )|capabilities$)\b|(?:モジュール|機能)?の(?:実装|統合)$/gi;

/** What a plan says to do about a feature. */
export const PLAN_VERB =
  /^(?:delta for|implement|build|develop|define|introduce|integrate|support|enable|set up)\s+(?:an? |the )?(?!and |&|or )(?=\S{2})/i;
/** In a task or a spec's name these are the same. In a story, they are what the user does. */
export const MAKING_VERB = /^(?:add|create)\s+(?:an? |the )?(?!and |&|or )(?=\S{2})/i;

/** Names that fit any product, or any part of a spec. */
export const NAMELESS = anyOf(
  `greenfield, brownfield, planning, docs?, output, bmad, tasks?, backlog, specs?, prd, product, project, app, application, platform,
  system, main, mvp, v\\d+, core, general, other, misc\\w*, overview, summary, functional, requirements?, requisitos, funcionais, key,
  additional, advanced, current, must, should, could, have, p\\d, user stor(?:y|ies), acceptance, criteria, behaviou?rs?, scope, in,
  data, m\\d+[a-z]?, (?:milestone|sprint|phase|iteration|wave|round|part|stage|week) ?\\d*, alpha, beta, poc, final, remaining, follow-?ups?,
  user experience, gui, intent, stories, visual, todo, 用户故事, 验收标准, 扩展, anti, simple, tools, operations, why, how it works, added, modified, integration, frontend, backend, ui, ux, web, api, features?, implemented, highlights, capabilities, functionality, completed, available, essential, primary, 核心, 主要, 基础, 基本, 其他, 特性, 功能需求, 機能要件, 要件, 需求, 功能, 機能`,
  'g',
);

/** The heading of a list of what the product does. */
export const FEATURE_LIST =
  /\b(?:features?(?! ?#?\d)|functional areas|capabilities|highlights|functionalit(?:y|ies)|what (?:\S+ ){1,2}(?:does|can do|offers)|what you get|what makes|qué ofrece|o que faz|funcionalidades|funciones|recursos principais|características|fonctionnalités|funktionen|funzionalità|funkcje|functies|fitur|tính năng)(?![a-z])|özellik|возможности|функци|можливості|功能|特性|特色|特点|亮点|機能|特徴|できること|기능|특징/i;
export const NOT_YET =
  /planned|future|upcoming|roadmap|coming|in progress|\btodo$|later|\bnext\b(?!\.)|feature (?:flags?|requests?)|technical|architect|\bdevelop(?:er|ment)\b|implementation|non-|not |limitation|计划|规划中|技术|技術|予定|今後|예정/i;

/** A mark on one entry: `(planned)`, or a cell that says no more. */
export const PROMISED =
  /(?:^\W*|[([])(?:planned|roadmap|coming soon|todo|wip|not started|计划中|开发中|予定)(?:\W*$|[)\]])|^❌/i;

export const UNDER_WAY = /🚧|(?:^\W*|[([])(?:in progress|partial)(?:\W*$|[)\]])/iu;

const ROLES = `(?:(?:end|registered|regular) )?users?|admin(?:istrator)?s?|customers?|clients?|guests?|visitors?|members?|owners?|managers?|staff|employees?|students?|teachers?|instructors?|parents?|patients?|doctors?|buyers?|sellers?|vendors?|drivers?|players?|organi[sz]ers?`;

/** A heading that says whom the features under it are for: "For keepers", "Admin side". */
export const AUDIENCE = new RegExp(
  `^(?:(?:features )?(?:for|para|pour|für|для|as an?)(?: \\S+){1,4}|(?:${ROLES})(?: (?:side|role|can))?|\\S{1,5}(?:端|向け)(?:功能|機能)?)$`,
);

/** What stands before the feature in a sentence of a list. */
export const OFFER =
  /^(?:(?:users|you) can|(?:allows?|enables?|lets?) (?:users|you)(?: to)?|ability to|support for|supports|provides) /i;

/** A task that checks or tidies what is built already. People seldom tick these. */
export const AFTER_WORK = anyOf(
  `checkpoint, tests?, testing, verif\\w+, ^validate, ^run, ^confirm, manual\\w*, quickstart, document\\w*, docs, readme, polish, clean-? ?up,
  ^review, lint\\w*, deploy\\w*, performance, audit, 测试, 验证, 文档, テスト, 確認, 테스트`,
);

/** A line that leads into a list of what the product does. */
export const LEAD_IN =
  /(?:features?|capabilities|\bcan|\b(?:you|users?|assistants?|agents?) to|lets you|provides|offers|supports|功能|機能|支持)(?: \w+)?[:：]$|^(?:key |main |core )?features$/i;

/** A section of a README in which a list of features is the product's, and not that of some part or library. */
export const ABOUT = /overview|about|introduction|what|why|description|概要|概述|简介|介绍|sobre/i;

/** The same, where even a list that nothing leads into is one of features. */
export const OVERVIEW = /overview|^about|introduction|^what(?: is|'s)|概要|概述|简介|^sobre/i;

/** A README's heading that is about the project, and not about using the product. */
export const README_CHORE =
  /install|set ?up|start|develop|contribut|licen[cs]e|structure|architect|stack|test|build|deploy|environment|prerequisite|requirement|run|troubleshoot|content|backend|frontend|package|script|changelog|release|version|template|example|安装|开发|结构|部署/i;

/** The heading or label of the text that says what something is for. */
export const PURPOSE =
  /^(?:purpose|why|goal|objective|summary|overview|introduction|description|user story|story|objetivo|visão geral|目的|目标|概要|概述|简介|はじめに)$/i;

/** A story told by those who make the product, or by the product itself. */
export const MAKER_ROLE =
  /^(?:the )?system(?: (?:admin\w*|operator))?$|develop|engineer|devops|maintainer|architect|contributor|开发|開発|desenvolvedor/i;

export const FOR_USERS = new RegExp(`^for (?!.*(?:${MAKER_ROLE.source}))`, 'i');

/** What the name of a function may say that a user does. */
export const ACTION =
  /^(?:add|approve|cancel|convert|create|delete|download|edit|export|generate|import|list|open|publish|remove|save|search|send|share|submit|update|upload)$/;

/** What follows one of these is a noun, or stands before one. */
export const AFTER_ARTICLE = /(?<=\b(?:the|an?|your|their|my|each|every|per|all|of|for) )[a-z]{3,}/g;
/** A word that ends so names a thing or an activity. */
export const NOUN_ENDING =
  /(?:ing|[ts]ion|ment|[ae]nce|ity|ry|ção|ción)$|^\p{Lu}{3,}$|(?![a-z])\p{Ll}|\p{Lo}/u;
export const NO_NOUN =
  /[^e]ed$|(?:ic|al|ble|...ive|ly)$|^(?:updates?|controls?|tracking|handling|processing|generation|detection|display|creation|calculation|selection)$|^(?:管理|支持|模式|系统|系統|功能|自动|機能|状态|文件|生成|データ|情報|操作|実装|統合|数据|資料|本地|使用|删除|智能|输出|tracker|manage)$/i;
