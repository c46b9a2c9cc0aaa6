import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../../src/features/scaffold/catalog.js';
import { render } from '../../../src/features/scaffold/render.js';
import { runtimeOf } from '../../../src/features/scaffold/runtime.js';
import { selectCapabilities, suggestionsFor } from '../../../src/features/scaffold/select.js';
import { listOwn } from '../../../src/workspace/installation.js';

const [language, go] = ['typescript', 'go'].map(loadLanguage);
const ids = language.capabilities.map(({ id }) => id);

function renderAll(language, architecture, chosen) {
  const runtime = runtimeOf(language, language.runtime.example);
  const service = { name: 'orders', module: 'orders', language, architecture, runtime, example: true };
  const capabilities = [language.base, ...selectCapabilities(language, chosen).map(({ feature }) => feature)];
  return capabilities.map((capability) => render(capability, service));
}

const filesOf = (parts) => parts.flatMap(({ files }) => [...files]);

test('every file is a manifest or ends in .eta, so that npm packs it and no linter reads it', () => {
  expect(listOwn('templates/scaffolds').filter((path) => !/\.(?:eta|yaml)$/.test(path))).toEqual([]);
});

test('both languages offer the same architectures and capabilities', () => {
  const namesIn = ({ architectures, capabilities }) =>
    [...architectures, ...capabilities].map(({ id }) => id);
  expect(namesIn(go)).toEqual(namesIn(language));
});

describe.each([
  { language, packages: /(?<= from ')(?!node:)[a-z][\w-]*/g, settings: /(?<=^ +)[A-Z_]+(?=: )/gm },
  { language: go, packages: /github\.com\/[\w-]+\/[\w-]+(?:\/v\d+)?/g, settings: /(?<=env\.\w+\(")[A-Z_]+/g },
])('in $language.id', ({ language, packages, settings }) => {
  const layered = language.architectures.find(({ id }) => id === 'layered');

  test.each(language.capabilities)(
    'the manifest of $id names only what exists, and pins its packages',
    (capability) => {
      const { requires, conflicts, suggests, requires_features, dependencies, dev_dependencies } = capability;
      expect([...requires, ...conflicts, ...Object.keys(suggests)].filter((id) => !ids.includes(id))).toEqual(
        [],
      );
      expect(requires_features.filter((feature) => !language.runtime.features[feature])).toEqual([]);
      const versions = Object.values({ ...dependencies, ...dev_dependencies });
      expect(versions.filter((version) => !/^v?\d+\.\d+\.\d+$/.test(version))).toEqual([]);
    },
  );

  test.each(ids)('%s has tests, and uses only the code and packages of what it requires', (id) => {
    const parts = renderAll(language, layered, [id]);
    const { files, needs } = parts.at(-1);
    expect([...files.keys()].filter((path) => path.endsWith(language.tests.suffix))).not.toEqual([]);
    const isMet = ({ path, declared }) =>
      filesOf(parts).some(([file, text]) =>
        declared ? file.startsWith(path) && declared.as.test(text) : file === path,
      );
    expect(needs.filter((need) => !isMet(need))).toEqual([]);
    const declared = parts.flatMap(({ capability }) => Object.keys(capability.dependencies));
    const used = [...files.values()].join().match(packages) ?? [];
    expect(used.filter((name) => !declared.includes(name))).toEqual([]);
  });

  test('even in one folder, no two capabilities bring one file, but for the entry point', () => {
    const flat = language.architectures.find(({ id }) => id === 'flat');
    const paths = filesOf(renderAll(language, flat, ids)).map(([path]) => path);
    expect(paths.filter((path, at) => paths.indexOf(path) !== at)).toEqual([language.entry.file]);
  });

  test('.env.example lists exactly the settings that the code reads', () => {
    const parts = renderAll(language, layered, ids);
    const sources = filesOf(parts).filter(([path]) => !path.includes('test'));
    const read = new Set(sources.flatMap(([, text]) => text.match(settings) ?? []));
    const listed = parts.flatMap(
      ({ partials }) => partials.get('settings')?.text.match(/(?<=^# )[A-Z_]+(?==)/gm) ?? [],
    );
    expect(listed.length).toBeGreaterThan(0);
    expect(listed.toSorted()).toEqual([...read].toSorted());
  });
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
