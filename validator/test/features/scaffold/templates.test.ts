import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../../src/features/scaffold/catalog.js';
import { render } from '../../../src/features/scaffold/render.js';
import { runtimeOf } from '../../../src/features/scaffold/runtime.js';
import { selectCapabilities, suggestionsFor } from '../../../src/features/scaffold/select.js';
import { listOwn } from '../../../src/workspace/installation.js';

const language = loadLanguage('typescript');
const ids = language.capabilities.map(({ id }) => id);

function renderAll(architecture, chosen) {
  const service = {
    name: 'orders',
    language,
    architecture,
    runtime: runtimeOf(language, '20'),
    example: true,
  };
  const capabilities = [language.base, ...selectCapabilities(language, chosen).map(({ feature }) => feature)];
  return capabilities.map((capability) => render(capability, service));
}

const pathsOf = (parts) => parts.flatMap(({ files }) => [...files.keys()]);

test('every file is a manifest or ends in .eta, so that npm packs it and no linter reads it', () => {
  expect(listOwn('templates/scaffolds').filter((path) => !/\.(?:eta|yaml)$/.test(path))).toEqual([]);
});

test.each(language.capabilities)(
  'the manifest of $id names only what exists, and pins its packages',
  (capability) => {
    const { requires, conflicts, suggests, requires_features, dependencies, dev_dependencies } = capability;
    expect([...requires, ...conflicts, ...Object.keys(suggests)].filter((id) => !ids.includes(id))).toEqual(
      [],
    );
    expect(requires_features.filter((feature) => !language.runtime.features[feature])).toEqual([]);
    const versions = Object.values({ ...dependencies, ...dev_dependencies });
    expect(versions.filter((version) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([]);
  },
);

describe.each(language.architectures)('in the $id architecture', (architecture) => {
  test.each(ids)('%s has tests, and imports only the files and packages of what it requires', (id) => {
    const parts = renderAll(architecture, [id]);
    const { files, imports } = parts.at(-1);
    expect(files.has(`test/${id}.test.ts`)).toBe(true);
    expect([...imports].filter((path) => !pathsOf(parts).includes(path))).toEqual([]);
    const declared = parts.flatMap(({ capability }) => Object.keys(capability.dependencies));
    const used = [...files.values()].join().match(/(?<= from ')(?!node:)[a-z][\w-]*/g) ?? [];
    expect(used.filter((name) => !declared.includes(name))).toEqual([]);
  });

  test('no two capabilities bring one file, but for the entry point', () => {
    const paths = pathsOf(renderAll(architecture, ids));
    expect(paths.filter((path, at) => paths.indexOf(path) !== at)).toEqual([language.entry]);
  });
});

test('.env.example lists exactly the settings that the code reads', () => {
  const parts = renderAll(language.architectures[0], ids);
  const sources = parts.flatMap(({ files }) => [...files].filter(([path]) => path.startsWith('src/')));
  const read = sources.flatMap(([, text]) => text.match(/(?<=^ +)[A-Z_]+(?=: )/gm) ?? []);
  const listed = parts.flatMap(
    ({ partials }) => partials.get('settings')?.match(/(?<=^# )[A-Z_]+(?==)/gm) ?? [],
  );
  expect(listed.length).toBeGreaterThan(0);
  expect(listed.toSorted()).toEqual(read.toSorted());
});

test("a manifest's conflict is refused with both chains, and is not suggested", () => {
  const capabilities = language.capabilities.map((capability) =>
    capability.id === 'kafka-consumer' ? { ...capability, conflicts: ['http-api'] } : capability,
  );
  const strict = { ...language, capabilities };
  expect(() => selectCapabilities(strict, ['kafka-consumer', 'cors'])).toThrow(
    'http-api (brought in by cors → http-api) conflicts with kafka-consumer',
  );
  const suggested = (catalog) => suggestionsFor(catalog, selectCapabilities(catalog, ['kafka-consumer']));
  expect([suggested(language).map(({ name }) => name), suggested(strict)]).toEqual([['health'], []]);
});
