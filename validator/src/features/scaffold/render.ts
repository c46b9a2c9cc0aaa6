import { posix } from 'node:path';
import { Eta } from 'eta';
import { folderOf } from '../../model/paths.js';
import { readOwn } from '../../workspace/installation.js';
import type { Need, Snippet } from './adapters/adapter.js';
import { capabilityEntry } from './capability-entry.js';
import type { Architecture, Capability, Language } from './manifests.js';
import type { Service } from './service.js';

export interface Rendered {
  capability: Capability;
  files: Map<string, string>;
  /** By wiring point. */
  partials: Map<string, Snippet>;
  /** What these use of the project. */
  needs: Need[];
  /** The capability's `replaces`, while there is an example to make them in. */
  replaces: [old: string, replacement: string][];
}

const TEMPLATE = /^(files|partials)\/(.+)\.eta$/;
const PLACE = /^@(\w+)/;
const TEST_FOLDER = 'test/';

// Templates are code, so only specgraph's own are ever rendered, and none from the user's project.
const eta = new Eta({
  autoEscape: false,
  autoTrim: false,
  functionHeader:
    'const { name, module, language, runtime, features, architecture, example, capability, sources, from, path } = it;',
});

/** `@http/problem.ts` is `src/adapter/http/problem.ts` in one architecture, `src/problem.ts` in another. */
function placed({ id, places }: Architecture, path: string): string {
  const inPlace = path.replace(PLACE, (_, place: string) => {
    const folder = places[place];
    if (!folder) throw new Error(`the ${id} architecture has no place named ${place}`);
    return folder;
  });
  return posix.normalize(inPlace);
}

function renderTemplate(template: string, target: string, service: Service, into: Rendered): Snippet {
  const { name, module, language, architecture, runtime, example } = service;
  const { source, imported_as } = language.modules;
  const from = (imported: string): string => {
    const path = placed(architecture, imported);
    into.needs.push({ path: path + source });
    const relative = posix.relative(`/${folderOf(target)}`, `/${path}`);
    return `${relative.startsWith('../') ? '' : './'}${relative}${imported_as}`;
  };
  const text = eta.renderString(readOwn(template), {
    name,
    module,
    language,
    example,
    runtime: runtime.series,
    features: runtime.features,
    architecture: { ...architecture, name: architecture.id },
    capability: { ...into.capability, name: into.capability.id },
    sources: sourcesOf(into, service),
    from,
    path: (path: string) => placed(architecture, path),
  });
  const linked = target.endsWith(source) ? language.adapter.packages?.link(text, target, service) : undefined;
  into.needs.push(...(linked?.needs ?? []));
  return linked ?? { text, imports: [] };
}

const isTest = (path: string, { tests }: Language): boolean => path.endsWith(tests.suffix);

function sourcesOf({ capability, files }: Rendered, { language, architecture }: Service): string[] {
  return (
    capability.references?.map((path) => placed(architecture, path)) ??
    [...files.keys()].filter(
      (path) =>
        path.endsWith(language.modules.source) && !isTest(path, language) && !path.startsWith(TEST_FOLDER),
    )
  );
}

function testCommand({ files }: Rendered, language: Language): string {
  const { command, takes } = language.tests;
  const tests = [...files.keys()].filter((path) => isTest(path, language));
  const named = takes === 'files' ? tests : tests.map((path) => posix.dirname(`./${path}`));
  return [command, ...new Set(named)].join(' ');
}

/** A source file with the imports that a snippet in it needs. */
export function withImportsOf({ imports }: Snippet, text: string, { adapter }: Language): string {
  return adapter.packages?.withImports(text, imports) ?? text;
}

/** A capability's files and partials, and its entry in the capability map. */
export function render(capability: Capability, service: Service): Rendered {
  const { language, architecture, example } = service;
  const replaces = example ? Object.entries(capability.replaces) : [];
  const rendered: Rendered = { capability, files: new Map(), partials: new Map(), needs: [], replaces };

  for (const [file, template] of capability.templates) {
    const [, kind, name = ''] = TEMPLATE.exec(file) ?? [];
    const target = kind === 'files' ? placed(architecture, name) : language.points[name]?.file;
    if (!target) throw new Error(`${template} is no file, and is named after no wiring point`);
    const snippet = renderTemplate(template, target, service, rendered);
    // A template leaves itself out by rendering nothing.
    if (!snippet.text.trim()) continue;
    if (kind === 'files') rendered.files.set(target, withImportsOf(snippet, snippet.text, language));
    else rendered.partials.set(name, snippet);
  }
  rendered.files.set(
    ...capabilityEntry(capability, sourcesOf(rendered, service), testCommand(rendered, language)),
  );
  return rendered;
}
