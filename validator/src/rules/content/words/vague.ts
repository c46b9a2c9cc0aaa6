import { anyOf } from '../../../text/pattern.js';

export interface Vagueness {
  words: RegExp;
  /** Ends the sentence `"fast" …`. */
  fault: string;
  suggestion: string;
  /** It is as vague wherever something is demanded as in the requirements. */
  anywhere?: true;
  /** Everyone writes it and nobody is misled, unless a requirement piles such words up. */
  mild?: true;
  /** A number beside it does not settle it. */
  despiteNumber?: true;
}

const IS = '(?<=\\b(?:be|is|are|feels?|remains?|stays?|and) (?:very |highly )?)';

const OPINION = {
  fault: 'is a matter of opinion',
  suggestion: 'Say what a tester would see or count, such as "in at most 3 steps"',
};

export const VAGUENESS: Vagueness[] = [
  {
    words: anyOf(`fast(?= ?(?:$|[.,;:)\\n]|and |for |even |when |under |on |with |response|load|search|page)),
      quickly, ${IS}quick(?! ?(?:start|ref|act|link|acc)), rapidly, promptly, performant, timely, ${IS}(?:scalable|efficient),
      (?<!for )(?:high|good|acceptable|reasonable|optimal|adequate) (?:performance|throughput|speed|response times?),
      (?:low|minimal|acceptable) (?:latency|delay), reasonable (?:amount of )?time(?:frame)?,
      高速(?:に|な|で), 迅速(?:に|な), 素早く, すばやく, 速やかに, 高性能, 低遅延, 短時間で`),
    fault: 'has no number beside it',
    suggestion: 'Give a target that can be measured, such as "within 200 ms for 95% of requests"',
    anywhere: true,
  },
  {
    words: anyOf(`(?:large|huge|high) (?:amounts?|numbers?|volumes?) of, (?:a lot|lots) of,
      (?<=(?:handles?|supports?|serves?|stores?|process(?:es)?) )many, 大量の, 多くの, 多数の`),
    fault: 'has no number beside it',
    suggestion: 'Say how many, such as "up to 10,000 rows"',
    anywhere: true,
  },
  {
    words:
      anyOf(`user-friendly(?! (?:error|message|\\w+ (?:error|message|text))), intuitive, easy[ -]to[ -]use,
      (?<=(?:basic|good|high) )usability, ${IS}(?:easy|simple|robust|snappy), 使いやす[いく], 直感的`),
    ...OPINION,
  },
  {
    words:
      anyOf(`easily, intuitively, seamless(?:ly)?, efficiently, smooth(?:ly)?(?! (?:scroll|anim|transition)), usability,
      ${IS}(?:reliable|responsive|usable), appropriate, suitable, [分わ]かりやすい, 簡単に, 容易に, スムーズ[にな]`),
    ...OPINION,
    mild: true,
  },
  {
    words:
      anyOf(`${IS}(?:better|faster|improved|enhanced)(?! (?:to|with|by)\\b)(?<!and \\w+), (?<=(?:provides?|offers?|has|have) (?:an? )?)(?:better|improved|enhanced),
      (?:向上|改善)(?:する|させる|される)`),
    fault: 'has no baseline beside it',
    suggestion: "Give today's figure and the one to reach",
  },
  {
    words: anyOf(`appropriately, reasonabl[ey], adequate(?:ly)?, sufficiently, 適切に, 適宜`),
    fault: 'leaves the choice to the reader',
    suggestion: 'Say what exactly is to happen, and when',
  },
  {
    words: anyOf(
      `as (?:much|soon|far|fast|quickly) as possible, できる限り, 出来る限り, 可能な限り, できるだけ, なるべく, ある程度`,
    ),
    fault: 'leaves the choice to the reader',
    suggestion: 'Say how much is enough',
    anywhere: true,
  },
  {
    words: anyOf('(?:fast|quick|responsive|good|simple|clear|accurate|stable) enough'),
    fault: 'does not say how much that is',
    suggestion: 'Give the figure that is enough',
    despiteNumber: true,
  },
  {
    words:
      anyOf(`(?<=(?:supports?|handles?|accepts?|works? (?:on|with|in|across)) )(?:all|any|every) (?:possible \\w+|(?:file )?(?:formats?|types? of \\w+)|file types?|browsers?|devices?|platforms?|languages?|sizes?|edge cases?)(?! (?:that|listed|defined|supported|in|of)\\b),
      (?:あらゆる|すべての|全ての)(?:ブラウザ|デバイス|端末|ファイル形式|形式|言語|プラットフォーム)`),
    fault: 'sets no limit',
    suggestion: 'List the ones that are meant',
  },
  {
    words:
      anyOf(`to be (?:determined|decided), under (?:consideration|discussion), (?<!\\bno [^.;\\n]{0,80})(?:is|are) planned(?=\\.|$|\\n),
      検討(?:する|中)(?=[。)\\n]|$), 考慮する(?=[。\\n]|$), 要検討, (?:する|の)予定(?=です|である|[。\\n]|$)`),
    fault: 'leaves it undecided',
    suggestion: 'Decide it, or move it to the open questions',
    anywhere: true,
    despiteNumber: true,
  },
];

/** How a thing looks, and how an error is worded or logged, are rightly left to whoever builds it. */
export const PRESENTATION =
  anyOf(`layouts?, screens?, styl\\w+, themes?, text, sized?(?= appropriately), reflow, format, logs?, errors?, messages?,
  レイアウト, 表示, エラー, ログ`);

/** A story's reason and a rationale explain; they require nothing. */
export const EXPLAINING =
  anyOf(`as an? .{1,80} i want, so that, so i, why this priority, rationale, because, fails?,
  failing, purpose:?, goal, objective, user story, として, ため, ことで, により, 理由, 目的, したい`);

/** The word stands in the condition of a criterion, and not in what is required. */
export const TRIGGER =
  /^\W*(?:[a-z-]*\d[\w.]*:? )?(?:when|if|while|where|given) (?!.*(?:\b(?:then|shall|must)\b|[,、]))/;

/** The sentence goes on to say how, which can be tested. */
export const MEANS = anyOf(
  'using, via, (?:shall|must) use, by \\w+ing, such as, e\\.g, i\\.e, を使用し, を用い',
);

export const UNREACHABLE: { words: RegExp; suggestion: string }[] = [
  {
    words:
      anyOf(`100 ?% (?:uptime|availab\\w+), (?:uptime|availability) (?:of |is |(?:must|shall) be )?100(?= ?%),
      (?<=(?:guarantees?|have|has|ensures?|provides?) )zero downtime, never (?:go|be) down,
      (?:稼働率|可用性)[はを: ]{0,2}100 ?%, ダウンタイム[はを]?ゼロ`),
    suggestion: 'Give a target with room for failure, such as 99.9% a month',
  },
  {
    words:
      anyOf(`(?:unlimited|infinite) (?:storage|bandwidth|memory|capacity|scal\\w+|(?:number of )?(?:concurrent|simultaneous) \\w+|file sizes?),
      無制限の(?:ストレージ|容量|同時接続), (?:ストレージ|容量|同時接続数)[はを]無制限`),
    suggestion: 'Give the limit that the system must reach',
  },
  {
    words:
      anyOf(`zero latency, (?:respon\\w+|latency)(?: \\w+){0,4} (?:under|within|below|less than) [01] ?ms,
      (?:応答|レスポンス)[^。\\n\\d]{0,12}[01] ?(?:ms|ミリ秒)(?:以内|以下|未満)`),
    suggestion: 'Give a time that a network round trip fits in, or say where it is measured',
  },
];
