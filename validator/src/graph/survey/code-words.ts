// What common names of folders and files mean. Every word is singular and in lower case.

const list = (words: string): string[] => words.trim().split(/\s+/);
const table = <T>(rows: [T, string][]): Map<string, T> =>
  new Map(rows.flatMap(([value, words]) => list(words).map((word): [string, T] => [word, value])));

/** Folders that only hold the code and say nothing about it. */
export const CONTAINERS = new Set(
  list(`src source app application lib library internal pkg package crate module feature domain main java kotlin
    scala python go js ts rust backend frontend web webapp www core private public impl v1 v2 v3 project cmd electron`),
);

/** Names for a technical layer, with the type of component that lies in it. */
export const LAYERS = table([
  ['service', 'service usecase interactor manager action command job'],
  ['controller', 'controller handler resolver endpoint servlet'],
  ['route', 'route router routing api rest'],
  ['model', 'model entity schema dto type interface repository repo dao query mutation storage store crud'],
  ['model', 'serializer mapper reducer slice persistence'],
  ['middleware', 'middleware guard interceptor'],
  ['hook', 'hook composable'],
  ['component', 'component ui gui view viewmodel page screen form layout widget template modal dialog'],
  ['config', 'config configuration constant env'],
  ['util', 'util utility helper common shared misc support'],
  ['module', 'server client adapter port infrastructure infra presentation provider context validator'],
  ['module', 'sql prisma live http static asset style db database'],
]);

/** Words of a file's name that tell what is done, or to what kind of thing, but not what it is about. */
export const PLAIN_WORDS = new Set(
  list(`index init mod main app lib core base default abstract new old use get set add create edit update delete remove
    list show save load fetch make build run check is has to from by with for of and or the a an in on all my me data
    info detail table button input select field bar menu nav header footer panel card row tab icon label
    error exception test mock impl factory builder request response result option state value name id version d root
    global generic simple custom pending empty loading not found format parse string date time url text
    func function class object enum def doc typing compat setup specific xaml axaml razor cshtml designer blade`),
);

/** Folders of what is no part of the product: tooling, samples, documentation, migrations. */
export const APART = new Set(
  list(`script tooling hack docker ci fuzz bench benchmark xtask example sample demo doc docssrc playground migration
    alembic dbmigration deploy deployment terraform spike prototype devutil vendor thirdparty seed priv mix`),
);

/** At the top of a cross-platform app, the shell that its framework generates for each platform. */
export const PLATFORMS = new Set(list('android ios linux macos windows'));

/** Folders of code that every feature leans on. */
export const SHARED = new Set(
  list(`util utility helper misc support lib common shared component ui layout hook composable widget svg icon input
    form style theme`),
);

/** Folders and endings of names for what a user meets: a screen, a command, an endpoint. */
export const SURFACES = new Set(
  list(`feature page screen view tab panel dialog window command cmd tool controller route router handler endpoint
    resolver live`),
);

/** Parts of a program that its users have no name for, unless it has a screen of that name. */
export const MACHINERY = new Set(
  list(`bot discovery host bridge process processor loop diff vector resource experiment gateway engine worker queue runner
    executor dispatcher registry loader transport proxy socket websocket connection event cache system platform background
    content interpreter orchestrator pipeline status callback renderer preload extension agent tool copy meta uuid
    filesystem biz primitive watcher`),
);

/** Screens and shells that any product has. */
export const STOCK_SCREENS = new Set(
  list(`home landing about privacy term legal help unauthorized forbidden notfound welcome splash navigation sidebar shell
    popup debug dev android ios`),
);

/** Subjects that go by many names, each with the name that its feature gets. */
export const SYNONYMS = table([
  ['authentication', 'auth authn authentication login logout signin signup register sso password jwt'],
  ['localisation', 'i18n l10n locale localization localisation translation'],
]);
