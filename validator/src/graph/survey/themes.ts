import { anyOf } from '../../text/pattern.js';

/** What most products have, and few lists of features trouble to name. */
export const ACCOUNTS = 'Accounts and access';

/** Areas that many products have, each with the words that put a capability in it. The first that fits is taken. */
const THEMES: readonly (readonly [name: string, words: RegExp])[] = Object.entries({
  [ACCOUNTS]: `auth, o?auth(?:0|2|entic\\w+|ori[sz]\\w+)?, autentica(?:tion|[cç][aã]o|ci[oó]n), log ?(?:in|out), sign.?(?:in|up|on), sso, accounts?,
    users? (?:manage|regist|profile|service|type)\\w*, users$, ^profiles?(?: page| tab)?$, roles?, permissions?, rbac, access control, passwords?,
    tenants?, api (?:keys?|tokens?), usuários?, perfil, 登录, 登入, 认证, 認証, 账户, 账号, 用户管理, 权限, 権限, ログイン, 로그인, 인증, авториз, аутентиф, доступа`,
  Administration: 'admin\\w*, moderation, audit\\w*, governance, 后台, 管理画面, 관리자, админ',
  Payments:
    'pay(?:ments?)?, billing, invoic\\w+, checkout, subscriptions?, pricing, refunds?, pagamentos?, 支付, 決済, 결제, оплат',
  Search:
    'search\\w*, filter\\w*, sort(?:ing)?, retrieval, index(?:ing)?, busca, filtros?, 搜索, 搜尋, 筛选, 检索, 檢索, 検索, 검색, поиск',
  'Import and export':
    'import(?:s|ing|er|ação)?, export\\w*, upload\\w*, download\\w*, backups?, ingest\\w*, 导入, 导出, 匯出, 上传, 下载, エクスポート, экспорт, импорт',
  Reporting: `report\\w*, analytics, dashboards?, statistics, stats, metrics, charts?, heatmaps?, visuali[sz]ations?, insights?, monitor\\w*,
    observability, trends?, relatórios?, 统计, 統計, 看板, 报表, 监控, ダッシュボード, 통계, 대시보드, отч[её]т, статистик`,
  Notifications: 'notif\\w+, alerts?, reminders?, e?mails?, 通知, 提醒, 알림, уведомлен',
  Settings:
    'settings?, preferences?, config\\w*, options$, customi[sz]\\w+, 设置, 設定, 配置, 설정, настройк',
  AI: 'ai, llms?, assistant, prompts?, rag, embeddings?',
  Messaging:
    'chat, messaging, (?<!error )messages?, conversations?, threaded, replies, mentions, 对话, 会话, 聊天, チャット, 채팅',
  'Audio and video':
    'audio, voice, speech, video, playback, playlists?, waveforms?, transcri\\w+, recording, stt, tts, 语音, 音声, 视频, 音乐, 播放',
  Sharing:
    'shar(?:e|ing), collaborat\\w+, invit\\w+, comments?, follow(?:ers|ing)?, social, community, 分享, 评论, 共有, 공유',
  Scheduling:
    'schedul\\w+, calendars?, planning, planner, cron, bookings?, reservations?, 日程, 定时, 予約, 예약',
  Organising:
    'tags?, tagging, categor\\w+, labels, folders, favou?rites?, bookmarks?, collections, 标签, 分类, 收藏, タグ, 태그',
  Editing: 'edit(?:or|ing)s?, undo, formatting, annotat\\w+, highlight\\w*, drawing, 编辑, 編集',
  'Progress and rewards':
    'gamif\\w+, leaderboards?, achievements?, badges, streaks?, rewards?, prizes?, 排行榜, 成就',
  'Privacy and safety': 'encrypt\\w+, privacy, security, guardrails, rate limit\\w*, 加密, 安全, 隐私',
  'Storage and sync':
    'storage, persist\\w+, cach\\w+, auto-?save, sync\\w*, offline, 持久化, 同步, 同期, 保存',
  Integrations: 'integrations?, webhooks?, mcp, plugins?, sdk, rest(?:ful)? api, 接入, 集成, 連携, интеграц',
  'Command line': 'cli, command.line, shell commands, 命令行?',
  Interface: `ui, ux, gui, themes?, theming, dark, layouts?, navigation, responsive, accessibility, shortcuts?, hotkeys?, keyboard, locali[sz]ation,
    internationali[sz]ation, i18n, rtl, multi-?lingual, multi-language, tray, sidebar, home(?: ?page|$), onboarding, mobile, fullscreen, 界面, 国际化, 다크, 사이드바, 主题, 多语, 多言語, 响应式`,
}).map(([name, words]) => [name, anyOf(words)]);

/** What a name is about stands before "with", "for" and the like. */
export const headOf = (name = ''): string => name.toLowerCase().split(/ (?:with|for|via|from|on) /)[0] ?? '';

export const themeOf = ({ title }: { title: string }): string | undefined =>
  THEMES.find(([, words]) => words.test(headOf(title)))?.[0];
