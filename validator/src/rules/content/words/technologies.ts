import { anyOf, phrasesOf } from '../../../text/pattern.js';

export interface Rival {
  name: string;
  /** What one of its family is chosen as. */
  purpose: string;
  words: RegExp;
}

/** Technologies of which a feature uses one. Each is `Name`, or `Name=pattern` where it is spelt otherwise. */
const FAMILIES: Record<string, string> = {
  database: `PostgreSQL=postgres(?:ql)?, MySQL, MariaDB, SQLite=sqlite3?, MongoDB=mongo(?:db)?, DynamoDB, Firestore,
    SQL Server=sql server|mssql, Oracle Database=oracle (?:db|database), Cassandra, CockroachDB`,
  cache: 'Redis, Memcached',
  'message broker': 'Kafka, RabbitMQ, SQS, NATS, ActiveMQ',
  'UI framework': `React=react(?! (?:to|when|on)\\b)(?:\\.?js)?, Vue=(?<!\\b(?:la|une|de|en|cette) )vue(?! d)(?:\\.?js)?, Angular, Svelte=svelte(?:kit)?`,
  'Node.js server': `Express=express(?:\\.?js|(?= (?:server|app|router|routes?|middleware|api|\\d)|[,.)\\n]|$| ?[\\u3040-\\u9fff])), Fastify, Koa, Hono`,
  'Python server': 'Django, Flask, FastAPI',
  ORM: 'Prisma, Drizzle, TypeORM, Sequelize',
  'test runner': 'Jest=jest(?!-), Vitest, Mocha, node:test',
  'browser test tool': 'Playwright, Cypress, Selenium, Puppeteer',
  bundler: 'Vite, webpack',
  'state library': 'Redux, Zustand, MobX, Jotai',
  'schema library': 'Zod, Yup, Joi, Valibot',
  'date library': 'date-fns, Day.js=day\\.?js, Moment.js=moment\\.?js, Luxon',
  'password hash': 'bcrypt=bcrypt(?:js)?, Argon2=argon2(?:id)?, scrypt, PBKDF2',
  'way to keep a login': `JWT=jwts?, sessions=session-based auth\\w*|server-side sessions?|セッション(?:ベースの?)?認証,
    Basic authentication=basic ?(?:auth(?:entication)? (?:header|scheme)|認証)|http basic`,
};

export const RIVALS: Rival[] = Object.entries(FAMILIES).flatMap(([purpose, list]) =>
  phrasesOf(list).map((entry) => {
    const [, name = '', spelling = name.toLowerCase()] = /^([^=]+)(?:=(.+))?$/.exec(entry) ?? [];
    return { name, purpose, words: new RegExp(`(?<![a-z\\d_])(?:${spelling})(?![a-z_])`) };
  }),
);

/** `Python 3.12`, `node >= 20`: the name, a sign that makes the version a floor, and the version. */
export const VERSIONED =
  /(?<![\w/-])(python|node(?:\.?js)?|java|go(?:lang)?(?=\W{1,4}1\.)|php|ruby|rust|typescript|\.net|kotlin|swift|dart|flutter|postgres(?:ql)?|mysql|mongodb|redis|react|vue(?:\.?js)?|angular|svelte|next\.?js|nuxt|django|rails|laravel|spring boot|tailwind(?: ?css)?):? ?\(?(>=|≥|>)? ?v?(\d{1,2}(?:\.\d{1,3}){0,2})(?![\d%a-wyz])/g;
/** Those whose second number is what people choose. */
export const WITH_MINOR = /^(?:python|go|php|ruby)$/;

export const LANGUAGE =
  /(?<![\w-])(?:python|typescript|javascript|node|java|kotlin|go|golang|rust|ruby|php|c#|swift|dart|elixir)(?![\w-])/g;

export interface Provided {
  /** As a finding names the work. */
  feature: string;
  libraries: string[];
  work: RegExp;
}

/** What libraries already do. */
export const PROVIDED: Provided[] = [
  {
    feature: 'date handling',
    libraries: ['date-fns', 'dayjs', 'day.js', 'luxon', 'moment.js'],
    work: anyOf(`dates? (?:format|pars|handl|util|helper|arithmetic|calculat)\\w*, (?:format|pars)\\w* dates,
      日付の?(?:フォーマット|処理|計算|整形|ユーティリティ|パース)`),
  },
  {
    feature: 'validation',
    libraries: ['zod', 'yup', 'joi', 'valibot', 'pydantic', 'class-validator'],
    work: anyOf(
      'validation (?:logic|functions?|helpers?|util\\w*|library|framework), (?:input|schema|form) validat\\w+, (?<=custom )validation, バリデーション, 入力検証',
    ),
  },
  {
    feature: 'collection helpers',
    libraries: ['lodash', 'es-toolkit', 'ramda'],
    work: anyOf('debounce, throttle, deep (?:merge|equal\\w*), デバウンス, ディープマージ'),
  },
  {
    feature: 'argument parsing',
    libraries: ['commander', 'yargs', 'argparse', 'typer', 'clap', 'cobra'],
    work: anyOf('(?:argument|flag|option) pars\\w+, 引数の?(?:パース|パーサー?|解析)'),
  },
  {
    feature: 'CSV parsing',
    libraries: ['papaparse', 'csv-parse', 'pandas'],
    work: anyOf('csv pars\\w+, csvの?(?:パース|パーサー?)'),
  },
  {
    feature: 'markdown parsing',
    libraries: ['remark', 'markdown-it'],
    work: anyOf('markdown pars\\w+, markdownの?(?:パース|パーサー?)'),
  },
  {
    feature: 'password hashing',
    libraries: ['bcrypt', 'argon2'],
    work: anyOf('password hash\\w*, hash(?:ing)? algorithm, パスワードの?ハッシュ'),
  },
  {
    feature: 'retrying',
    libraries: ['p-retry', 'axios-retry', 'tenacity'],
    work: anyOf('retry (?:logic|loop|helper|mechanism), リトライ(?:処理|ロジック)'),
  },
  {
    feature: 'data fetching',
    libraries: ['tanstack query', 'react-query', 'react query', 'swr'],
    work: anyOf('(?:request|response|query|fetch) cach\\w+, (?:リクエスト|レスポンス)の?キャッシュ'),
  },
  {
    feature: 'a standard function',
    libraries: [],
    work: anyOf(`uuid generat\\w+, base64 (?:en|de)cod\\w+, json pars\\w+, (?:url|query string) pars\\w+, deep (?:clone|copy),
      sort(?:ing)? algorithm, uuidの?生成, base64の?エンコード, jsonの?パーサー?, ディープコピー`),
  },
];

export const BY_HAND =
  anyOf(`custom, own, from scratch, by hand, hand-?(?:written|rolled|made), home-?grown, manual(?:ly)?,
  独自, 自作, 自前, カスタム, スクラッチ, 手書き`);
