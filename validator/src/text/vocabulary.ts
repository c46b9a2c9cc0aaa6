// Words that carry no subject, in lower case.

const list = (words: string): string[] => words.trim().split(/\s+/);

export const GRAMMAR_WORDS: ReadonlySet<string> = new Set(
  list(`a an the and or but nor not no of to in on at by for from with without within into onto as via per than then
    so if when while where whether what which who whom whose why how is are was were be been being am do does did
    done has have had having can could may might must shall should will would it its this that these those there
    their they them we us our you your i me my he she his her any all each every some such both either also only
    just about over under up out off s t e g etc again after before between through across against
    的 了 吗 嗎 呢 吧 啊 么 和 与 與 或 在 是 有 对 把 被 从 到 为 用 中 时 能 会 可 我 你 们 們 个 不 没 否 要 请 问
    我们 我們 你们 是否 能否 可以 可否 能够 能不能 有没有 没有 是不是 如何 怎么 怎样 什么 哪些 这个 一个 通过 进行 请问`),
);

/** Words that any requirement might hold, in English and Portuguese, without accents. */
export const SPEC_WORDS: ReadonlySet<string> = new Set(
  list(`other more most allow allows enable enables ensure ensures provide provides support supports use uses used
    using user users system app application feature features want wants need needs new see sees get gets make makes
    able one basic simple required requirement requirements mvp
    que com para por uma dos das nos nas aos deve devem pode podem ser ter seu sua seus suas como quando onde mais
    nao sem cada todo toda todos todas entre sobre pelo pela apos usuario usuarios sistema permitir quero`),
);

/** What a question wraps around its subject: "do we *currently support* X?". */
export const QUESTION_WORDS: ReadonlySet<string> = new Set(
  list(`support supports supported supporting handle handles handled offer offers provide provides allow allows let
    lets able possible available way ways exist exists already currently yet still now today anything something
    someone anyone people kind sort use uses using used get make work works need want like please tell know
    implemented built project product system app application capability capabilities feature features
    functionality user users customer customers
    支持 支援 功能 提供 允许 实现 系统 项目 目前 现在 已经 用户 使用
    サポート 対応 機能 可能 出来 実装 提供 システム ユーザー 利用 方法 私
    지원 기능 가능 수 있나요 있습니까 할`),
);

/** Forms that no suffix rule relates. */
export const IRREGULAR_FORMS: ReadonlyMap<string, string> = new Map([
  ['indices', 'index'],
  ['schemata', 'schema'],
  ['criteria', 'criterion'],
  ['analyses', 'analyze'],
  ['analysis', 'analyze'],
  ['children', 'child'],
  ['paid', 'pay'],
  ['sent', 'send'],
  ['bought', 'buy'],
  ['sold', 'sell'],
  ['written', 'write'],
  ['forgot', 'forget'],
  ['forgotten', 'forget'],
  ['storage', 'store'],
]);

/** A task that documents or checks what others build. */
export const CHORE =
  /^(?:\[\w+\] )*(?:run|verify|validate|document|review|confirm|manual|update (?:the )?doc)|readme|quickstart|\.md\b/i;

export const ABOUT_DOCUMENTS = /documentation|documented|readme|\.md\b/i;

/** A phase that comes before or after the feature itself. */
export const CHORE_PHASE = /setup|polish|cross-cutting|セットアップ|仕上げ|初始化|收尾/i;

/** The start of a line that says what a task makes or changes: "T003 [P] Create *the tide table* in…". */
export const WORKED_ON =
  /^(?:\S*\d\S* |\[\w+\] ){0,5}(?:create|build|implement|write|define|develop|add|update|modify|extend|enhance|refactor|rewrite|fix|criar|implementar) (.{1,80})/i;
export const END_OF_OBJECT = /[:(—]| (?:using|via|with|from|for|that|which|by|as|on|in|to|calls?|-) /;

/** A line that lists what a task builds on, which is the work of some other task. */
export const ONLY_USED = /^_?(?:leverage|reference|see|reuse)s?\b/i;
