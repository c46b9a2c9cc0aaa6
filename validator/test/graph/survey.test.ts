import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';

const backfill = async (here, ...args) => (await here.json(['capabilities', 'backfill', ...args])).proposals;
const titlesOf = async (files) => (await backfill(project(files))).map(({ title }) => title).sort();
const feature = (folder, task, title = '') => ({
  [`specs/${folder}/spec.md`]: lines(
    `# Feature Specification${title && `: ${title}`}`,
    '## Requirements',
    '- **FR-001**: A keeper MUST be warned of a swarm.',
  ),
  [`specs/${folder}/tasks.md`]: `${task} (FR-001)`,
});

const APIARY = {
  'specs/001-mvp/spec.md': lines(
    '# Apiary',
    '## Functional Requirements',
    '### Hive weighing',
    'A keeper sees what each hive weighs. It is read hourly.',
    '- **FR-001**: The scale MUST be tared each night.',
    '### Honey invoices',
    '- **FR-002**: An invoice MUST show the jars sold.',
    '### Database Schema and Login',
    '- **FR-003**: A keeper MUST sign in with a passkey.',
    '### Logging',
    '- **FR-004**: Each request MUST be logged.',
  ),
  'specs/001-mvp/tasks.md': lines(
    '- [x] T001 Write src/scale.ts (FR-001)',
    '- [x] T002 Write src/jars.ts (FR-002)',
    '- [ ] T003 Create src/total.ts (FR-002)',
    '- [ ] T004 Create src/passkey.ts (FR-003)',
    '- [ ] T005 Create src/log.ts (FR-004)',
  ),
  'src/scale.ts': 'export const zero = 0;\n',
  'src/jars.ts': 'export const jars = 0;\n',
  'test/scale.test.ts': "import '../src/scale.js';\n",
};

describe('the survey', () => {
  test('divides the spec of a whole product, and takes status from the ticks', async () => {
    expect(await backfill(project(APIARY))).toMatchObject([
      {
        id: 'hive-weighing/hive-weighing',
        status: 'implemented',
        summary: 'A keeper sees what each hive weighs.',
        references: ['src/scale.ts', 'test/scale.test.ts'],
        specRefs: ['specs/001-mvp#FR-001'],
        acceptance: [],
      },
      {
        id: 'payments/honey-invoices',
        status: 'in-progress',
        summary: 'An invoice MUST show the jars sold.',
      },
      { id: 'accounts-and-access/login', status: 'planned', references: [] },
    ]);
  });

  test('gives nothing for upkeep, tooling or config, and more for code that no spec covers', async () => {
    expect(
      await titlesOf({
        ...feature('001-swarm-alerts', '- [x] T001 Write src/swarm.ts', 'F-01 Swarm alerts (v2)'),
        ...feature('002-fix-swarm-sound', '- [x] T001 Change src/swarm.ts'),
        ...feature('003-docker-setup', '- [x] T001 Write the Dockerfile'),
        'src/swarm.ts': 'export const swarm = 1;\n',
        'src/features/queens/marker.ts': 'export const mark = 1;\n',
        'src/utils/dates.ts': 'export const day = 1;\n',
        'scripts/release/tag.ts': 'export const tag = 1;\n',
        'eslint.config.js': 'export default [];\n',
      }),
    ).toEqual(['Queens', 'Swarm alerts']);
  });

  test("takes a README's feature only where the code bears it out", async () => {
    expect(
      await titlesOf({
        'README.md': lines(
          '# Apiary',
          '## ✨ Features',
          '- **Pollen calendar** - Shows what blooms when',
          '- **Drone racing** - Races them',
          '- **Type-safe** - Strict mode',
          '- [React](https://example.com)',
          '## Development',
          '### Key features',
          '- **Bloom cache** - Speeds up tests',
        ),
        'src/index.ts': '// Type-safe, with React.\nexport const pollenCalendar = bloomCache();\n',
      }),
    ).toEqual(['Pollen calendar']);
  });

  test('calls a plan built when its files are there, though nobody ticked it', async () => {
    const here = project({
      ...feature('001-swarm', '- [ ] T001 Create src/swarm.ts'),
      'src/swarm.ts': 'swarm();',
    });
    expect(await backfill(here)).toMatchObject([{ status: 'implemented' }]);
  });

  test('names many files by their folder', async () => {
    const many = (folder) =>
      Array.from({ length: 14 }, (_, at) => [`src/${folder}/part${at}.dart`, 'class A {}']);
    const here = project(Object.fromEntries(['combs', 'frames', 'supers'].flatMap(many)));
    expect((await backfill(here)).map(({ references }) => references)).toEqual([
      ['src/combs'],
      ['src/frames'],
      ['src/supers'],
    ]);
  });

  test('keeps to a few areas', async () => {
    const names = 'combs frames supers queens drones swarms mites wax honey nectar smokers veils jars'.split(
      ' ',
    );
    const here = project(
      Object.fromEntries(names.map((name) => [`lib/features/${name}/a.dart`, 'class A {}'])),
    );
    const proposals = await backfill(here);
    expect(proposals).toHaveLength(13);
    const areas = proposals.map(({ id }) => id.split('/')[0]);
    expect(new Set(areas).size).toBe(7);
    // Those that fit nowhere are not filed under the name of one of them.
    expect(areas.filter((area) => area === 'core-features')).toHaveLength(7);
  });

  test('files a name by what it is about, and not by what follows "with"', async () => {
    const proposals = await backfill(
      project({
        ...feature('001-hive-search', '- [x] T001 Find', 'Hive search with saved passwords'),
        ...feature('002-login', '- [x] T001 Enter'),
      }),
    );
    expect(proposals.map(({ id }) => id)).toEqual(['search/hive-search', 'accounts-and-access/login']);
  });

  test("leaves out milestones, and the makers' own stories among those of users", async () => {
    const told = (folder, role) => ({
      [`.kiro/specs/${folder}/requirements.md`]: lines(
        '# Requirements Document',
        '## Requirements',
        '### Requirement 1',
        `**User Story:** As a ${role}, I want a bell, so that I hear it.`,
        '#### Acceptance Criteria',
        '1. WHEN bees leave THEN the system SHALL ring',
      ),
    });
    const makers = told('event-bus', 'developer');
    expect(
      await titlesOf({
        ...told('sprint-2-swarm-alerts', 'keeper'),
        ...told('honey-sales', 'keeper'),
        ...told('milestone-3', 'keeper'),
        ...makers,
      }),
    ).toEqual(['Honey sales', 'Swarm alerts']);
    expect(await titlesOf(makers)).toEqual(['Event bus']);
  });

  test('gives a feature once, though the README repeats it or the code is in another language', async () => {
    expect(
      await titlesOf({
        'README.md': lines(
          '# Apiary',
          '## Features',
          '- **蜂王管理** - 记录每只蜂王的年龄和标记颜色',
          '- **Pollen calendar** - Shows what blooms when',
          '- **Advanced calendar** - Shows it by week',
        ),
        'src/features/queens/marker.ts': '/** 蜂王管理 */\nexport const mark = 1;\n',
        'src/pollen-calendar.ts': 'export const weeks = 52;\n',
      }),
    ).toEqual(['Pollen calendar', '蜂王管理']);
  });

  const readme = (...list) => ({ 'README.md': lines('# Apiary', '## Features', ...list) });
  const codeFor = (...names) =>
    Object.fromEntries(names.map((name) => [`src/${name}.ts`, 'export const a = 1;\n']));

  test("gives a feature the README's name and the spec's requirements", async () => {
    const here = project({
      ...readme(
        '- **Multi-Yard Management** - Keep hives in several yards',
        '- **Yard maps** - Draws each one',
      ),
      ...feature('001-manage-yards', '- [x] T001 Write src/yards.ts'),
      ...codeFor('yards', 'yard-map'),
    });
    expect(await backfill(here)).toMatchObject([
      {
        title: 'Multi-Yard Management',
        summary: 'Keep hives in several yards',
        specRefs: ['specs/001-manage-yards'],
      },
      { title: 'Yard maps', specRefs: [], references: ['src/yard-map.ts'] },
    ]);
  });

  test('folds a story into the listed feature that it tells of', async () => {
    const story = (at, wish) => [
      `### Requirement ${at}`,
      `**User Story:** As a keeper, I want to ${wish}, so that I know.`,
      '#### Acceptance Criteria',
      '1. WHEN asked THEN the system SHALL do it',
    ];
    expect(
      await titlesOf({
        ...readme('- **Comments** - Notes on a hive'),
        '.kiro/specs/apiary/requirements.md': lines(
          '# Requirements Document',
          '## Requirements',
          ...story(1, 'add comments on any hive'),
          ...story(2, 'weigh honey'),
        ),
      }),
    ).toEqual(['Comments', 'Weigh honey']);
  });

  test('reads each entry of a long list, and files it under its heading', async () => {
    const [groups, parts] = [
      ['Comb', 'Queen', 'Honey'],
      'age colour weight price origin photo rating timer'.split(' '),
    ];
    const names = groups.flatMap((group) => parts.map((part) => `${group} ${part}`));
    const here = project({
      ...readme(
        ...groups.flatMap((group) => [
          `**${group}s**`,
          '',
          ...parts.map((part) => `- **${group} ${part}**`),
          '',
        ]),
      ),
      ...codeFor(...names.map((name) => name.replace(' ', '-'))),
    });
    expect((await backfill(here)).map(({ area, title }) => [area, title])).toEqual(
      names.map((name) => [`${name.split(' ')[0]}s`, name]),
    );
  });

  test('tells features from qualities and promises, and believes a list that is mostly true', async () => {
    expect(
      await titlesOf({
        ...readme(
          '- Rename hives',
          '- Feed logging: notes what each colony got',
          '- `count_mites` - Counts them on a photo',
          '- Moonlight veil',
          '- Memory management',
          '- Structured logging',
          '- Wax auctions (planned)',
        ),
        ...codeFor('rename-hive', 'feed-logging', 'count-mites', 'bot/handlers/start', 'bot/handlers/stop'),
      }),
    ).toEqual(['Count mites', 'Feed logging', 'Moonlight veil', 'Rename hives']);
  });

  test('finds a list that has no heading, and one that is not in the language of the code', async () => {
    const code = codeFor('swarm-alert');
    const intro = lines('# Apiary', 'It lets you:', '- Swarm alerts', '## Install', '- Swarm tools');
    expect(await titlesOf({ ...code, 'README.md': intro })).toEqual(['Swarm alerts']);
    const russian = lines(
      '# Пасека',
      '## Возможности',
      '- **Учёт ульев** — вес по дням',
      '- **Поиск маток**',
    );
    const proposals = await backfill(project({ 'src/index.ts': 'run();\n', 'README.md': russian }));
    expect(proposals).toMatchObject([{ title: 'Учёт ульев' }, { title: 'Поиск маток', area: 'Search' }]);
  });

  test("names an area after the product's own noun before a common theme", async () => {
    const names = ['jar-labels', 'jar-search', 'jar-export', 'login', 'roles', 'mite-charts'];
    const here = project(
      Object.assign({}, ...names.map((name, at) => feature(`00${at}-${name}`, '- [x] T001 Do it')), {
        'README.md': lines('# Apiary', '## Features', '- **Jar labels** - Prints them for all jars'),
      }),
    );
    expect((await backfill(here)).map(({ area }) => area).join()).toBe(
      'Jars,Jars,Jars,Accounts and access,Accounts and access,Reporting',
    );
  });

  test('sums up code by what it does, or else by its parts', async () => {
    const here = project({
      'src/features/queens/book.ts': 'export function addQueen() {}\nexport function removeQueen() {}\n',
      'src/features/mites/tray.ts': 'export const tray = 1;\n',
      'src/features/mites/tally.ts': 'export const tally = 1;\n',
    });
    expect((await backfill(here)).map(({ summary }) => summary).sort()).toEqual([
      'Made of tally and tray.',
      'Queens: add and remove.',
    ]);
  });

  const LISTED = codeFor('swarm-alert', 'honey-sale', 'queen-marking');
  test.each([
    [
      'under audiences',
      ['## Features', '### For keepers', '- Swarm alerts', '- Queen marking', '### Buyers', '- Honey sales'],
    ],
    [
      'under audiences in a list',
      ['## Features', '- **For keepers**', '  - Swarm alerts', '  - Queen marking', '- Honey sales'],
    ],
    [
      'under audiences alone',
      [
        ...['## For keepers', '- Swarm alerts', '- Queen marking', '## For shops', '- Honey sales'],
        ...['## For contributors', '- Swarm replay'],
      ],
    ],
    [
      'under numbered headings, with details',
      [
        ...['## Features', '### 1. Swarm alerts', '- **Sound**: a horn', '- **Range**: one mile'],
        ...['### 2. Queen marking', '- **Colour**: by year', '- **Place**: the back', '### 3. Honey sales'],
      ],
    ],
    [
      'in a numbered list of sentences',
      ['## Features', '1. Supports swarm alerts', '2. **Queen** marking', '3. Honey sales'],
    ],
    [
      'deep in the page',
      ['## The yard', '### Key Features', '- Swarm alerts', '- Queen marking', '- Honey sales'],
    ],
    [
      'under a line in bold',
      ['## The yard', '**Key Features**', '', '- Swarm alerts', '- Queen marking', '- Honey sales'],
    ],
    ['in an overview', ['## Overview', '1. Swarm alerts', '2. Queen marking', '3. Honey sales']],
  ])('finds features %s', async (_, page) => {
    expect(await titlesOf({ ...LISTED, 'README.md': lines('# Apiary', ...page) })).toEqual([
      'Honey sales',
      'Queen marking',
      'Swarm alerts',
    ]);
  });

  const FULL = {
    ...readme(
      ...['- Swarm alerts', '- Honey sales', '- Queen marking', '- Mite counts', '- Wax orders'],
      '- **Yard diary** - Notes on each inspection',
    ),
    ...LISTED,
    ...codeFor('mite-count', 'wax-order', 'yard-diary'),
  };

  test('adds to a full list only what a user meets, and nothing that it tells of already', async () => {
    const proposals = await backfill(
      project({
        ...FULL,
        'specs/001-mvp/spec.md': lines(
          '# Apiary',
          '## Functional Requirements',
          '### Reading compaction',
          '- **FR-001**: Old readings MUST be thinned.',
          '### Login',
          '- **FR-002**: A keeper MUST sign in.',
        ),
        ...codeFor('features/ledger/a', 'features/ledger/b', 'app/inspections/page', 'app/weather/page'),
      }),
    );
    const added = proposals.filter(({ source }) => source !== 'README.md').map(({ title }) => title);
    expect(added.sort()).toEqual(['Login', 'Weather']);
    expect(proposals.find(({ title }) => title === 'Yard diary').references).toContain(
      'src/app/inspections/page.ts',
    );
  });

  test('gives nothing for a spec that is named after a part of the program', async () => {
    const names = ['scale-client', 'reading-parser', 'post-endpoint-and-checks', 'honey-sales'];
    const specs = names.map((name, at) => feature(`00${at}-${name}`, '- [x] T001 Do it'));
    expect(await titlesOf(Object.assign({}, ...specs))).toEqual(['Honey sales']);
  });

  test('folds a spec into the feature whose one word it holds, or whose name it quotes', async () => {
    expect(
      await titlesOf({
        ...readme('- **蜂王管理** - 记录每只蜂王的年龄', '- **Invoices** - One for each sale'),
        ...feature('001-seasonal-wholesale-invoices', '- [x] T001 Do it'),
        'specs/002-queens/spec.md': lines(
          '# Queens',
          '## Purpose',
          '蜂王管理让养蜂人查看年龄。',
          '## Requirements',
          '- **FR-001**: A keeper MUST see her age.',
        ),
      }),
    ).toEqual(['Invoices', '蜂王管理']);
  });

  test('links the file that is about a feature, and not a large one that mentions it', async () => {
    const here = project({
      ...readme('- **Frost warnings** - Rings before a cold night'),
      'src/night.ts': 'export function frostWarning() {}\n',
      'src/everything.ts': `// frost warning, frost warning\n${'let filler = 1;\n'.repeat(900)}`,
    });
    expect((await backfill(here))[0]).toMatchObject({
      title: 'Frost warnings',
      references: ['src/night.ts'],
    });
  });

  test("takes a summary from the README's text where the list has only a name", async () => {
    const here = project({
      ...readme('- Swarm alerts', '## Use', 'A swarm alert rings when the hive gets lighter. It is loud.'),
      ...codeFor('swarm-alert'),
    });
    expect(await backfill(here)).toMatchObject([
      { summary: 'A swarm alert rings when the hive gets lighter.' },
    ]);
  });

  test.each([
    ['implemented', '- Swarm alerts', '- [x] T001 Write src/horn.ts\n- [ ] T002 Verify it by hand'],
    ['in-progress', '- Swarm alerts', '- [x] T001 Write src/horn.ts\n- [ ] T002 Ring the phone too'],
    ['implemented', '- Swarm alerts', '- [ ] T001 Ring'],
    ['in-progress', '- 🚧 Swarm alerts', '- [ ] T001 Ring'],
    ['in-progress', '', '- [ ] T001 Change src/horn.ts'],
  ])('is %s with its code there, the entry "%s" and the tasks %j', async (status, entry, tasks) => {
    const here = project({
      ...readme(entry),
      ...feature('001-swarm-alerts', tasks),
      ...codeFor('swarm-alert', 'horn'),
    });
    expect((await backfill(here))[0]).toMatchObject({ title: 'Swarm alerts', status });
  });

  test("files what fits no area under the product's own noun, or else its name", async () => {
    const areaWith = async (about) => {
      const here = project({
        'package.json': '{ "name": "apiary" }',
        'README.md': lines(
          ...['# Apiary', about, '## Features', '- Login', '- Search'],
          ...['- **Frost watch** - Guards a hive', '- Smoker timer', '- Veil check'],
        ),
        ...codeFor('login', 'search', 'frost-watch', 'smoker-timer', 'veil-check'),
      });
      return (await backfill(here)).find(({ title }) => title === 'Veil check').area;
    };
    expect(await areaWith('It looks after your hives.')).toBe('Hives');
    expect(await areaWith('It is small.')).toBe('Apiary');
  });
});

describe('a fresh map', () => {
  test.each([
    ['yaml', 1],
    ['markdown', 0],
  ])('in %s adds %i warning', async (store, count) => {
    const here = project({ ...APIARY, ...feature('002-swarm', '- [x] T001 Sound the horn') });
    const loud = async () =>
      brief((await here.validate()).findings.filter(({ severity }) => severity !== 'INFO'));
    const before = await loud();
    await backfill(here, '--write', '--store', store);
    expect((await loud()).filter((finding) => !before.includes(finding))).toHaveLength(count);
  });

  test('is searched, assessed and reached through its references', async () => {
    const here = project(APIARY);
    await backfill(here, '--write');
    const run = (...args) => here.json(['capabilities', ...args]);
    expect((await run('search', 'is it tared?')).matches).toMatchObject([{ title: 'Hive weighing' }]);
    expect((await run('assess', 'hive-weighing')).capabilities[0].criteria).toMatchObject([
      { criterion: expect.stringMatching(/^FR-001: The scale MUST be tared/), status: 'uncertain' },
    ]);
    const review = { criteria: [{ criterion: 1, status: 'covered', evidence: ['src/scale.ts:1'] }] };
    await here.json(['capabilities', 'assess', 'hive-weighing', '--save', '-'], {
      input: JSON.stringify(review),
    });
    expect(await here.findings('stale-review')).toEqual([]);
    const { items } = await here.json(['impact', 'FR-001']);
    expect(items.filter(({ kind }) => kind === 'capability')).toMatchObject([{ title: 'Hive weighing' }]);
    here.write({ 'specs/001-mvp/spec.md': APIARY['specs/001-mvp/spec.md'].replace('night', 'week') });
    expect(await here.findings('stale-review')).toHaveLength(1);
  });

  test('is not needed to answer a question', async () => {
    const here = project(APIARY);
    const { stdout } = await here.run(['capabilities', 'search', 'do we support passkeys?']);
    expect(stdout).toMatch(/Login \(planned\)[^]*specs\/001-mvp#FR-003[^]*There is no map yet/);
    expect(existsSync(here.path('.capabilities'))).toBe(false);
  });

  test('takes merges, splits and new names in one call, and proposes none of them again', async () => {
    const here = project(APIARY);
    const write = (capabilities) =>
      here.run(['capabilities', 'backfill', '--write', '--plan', '-', '--format', 'json'], {
        input: JSON.stringify({ capabilities }),
      });
    expect((await write([{ from: ['logn'] }])).stderr).toContain('Did you mean login?');
    expect(existsSync(here.path('.capabilities'))).toBe(false);
    const { stdout } = await write([
      { from: ['honey-invoices', 'login'], title: 'Sell honey', area: 'Shop' },
      { from: ['hive-weighing'], title: 'Weigh', area: 'Hives', references: ['src/scale.ts'] },
      { from: ['hive-weighing'], title: 'Tare', area: 'Hives', references: ['test/scale.test.ts'] },
    ]);
    expect(JSON.parse(stdout).proposals).toMatchObject([
      { id: 'shop/sell-honey', specRefs: ['specs/001-mvp#FR-002', 'specs/001-mvp#FR-003'] },
      { id: 'hives/weigh', references: ['src/scale.ts'] },
      { id: 'hives/tare' },
    ]);
    expect(await backfill(here)).toEqual([]);
  });
});
