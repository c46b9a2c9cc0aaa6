import { posix } from 'node:path';
import { Eta } from 'eta';
import { folderOf } from '../../model/paths.js';
import { listOwn, readOwn } from '../../workspace/installation.js';
import { capabilityEntry } from './capability-entry.js';
import type { Architecture, Capability, Language } from './manifests.js';
import type { Runtime } from './runtime.js';

/** All that the templates depend on. */
export interface Service {
  name: string;
  language: Language;
  architecture: Architecture;
  runtime: Runtime;
  /** Whether the example feature is still there to build on. */
  example: boolean;
}

export interface Rendered {
  capability: Capability;
  files: Map<string, string>;
  /** By wiring point. */
  partials: Map<string, string>;
  /** The project's files that these import. */
  imports: Set<string>;
}

const TEMPLATE = /^(files|partials)\/(.+)\.eta$/;
const PLACE = /^@(\w+)/;
const TEST_FOLDER = 'test/';

// Templates are code, so only specgraph's own are ever rendered, and none from the user's project.
const eta = new Eta({
  autoEscape: false,
  autoTrim: false,
  functionHeader:
    'const { name, runtime, features, architecture, example, capability, sources, from, path } = it;',
});

/** `@http/problem.ts` is `src/adapter/http/problem.ts` in one architecture, `src/problem.ts` in another. */
function placed({ id, places }: Architecture, path: string): string {
  return path.replace(PLACE, (_, place: string) => {
    const folder = places[place];
    if (!folder) throw new Error(`the ${id} architecture has no place named ${place}`);
    return folder;
  });
}

function renderTemplate(template: string, target: string, service: Service, into: Rendered): string {
  const { name, language, architecture, runtime, example } = service;
  const from = (module: string): string => {
    const path = placed(architecture, module);
    into.imports.add(path + language.modules.source);
    const relative = posix.relative(`/${folderOf(target)}`, `/${path}`);
    return `${relative.startsWith('../') ? '' : './'}${relative}${language.modules.imported_as}`;
  };
  return eta.renderString(readOwn(template), {
    name,
    example,
    runtime: runtime.major,
    features: runtime.features,
    architecture: { ...architecture, name: architecture.id },
    capability: { ...into.capability, name: into.capability.id },
    sources: sourcesOf(into, service),
    from,
    path: (path: string) => placed(architecture, path),
  });
}

function sourcesOf({ capability, files }: Rendered, { language, architecture }: Service): string[] {
  return (
    capability.references?.map((path) => placed(architecture, path)) ??
    [...files.keys()].filter(
      (path) => path.endsWith(language.modules.source) && !path.startsWith(TEST_FOLDER),
    )
  );
}

/** A capability's files and partials, its entry in the capability map, and its section of the project's page. */
export function render(capability: Capability, service: Service): Rendered {
  const { language, architecture } = service;
  const rendered: Rendered = { capability, files: new Map(), partials: new Map(), imports: new Set() };
  const addPartial = (point: string, template: string): void => {
    const target = language.points[point]?.file;
    if (!target) throw new Error(`${template} is named after no wiring point`);
    rendered.partials.set(point, renderTemplate(template, target, service, rendered));
  };

  for (const file of listOwn(capability.folder)) {
    const [, kind, name = ''] = TEMPLATE.exec(file) ?? [];
    const template = `${capability.folder}/${file}`;
    if (kind === 'partials') addPartial(name, template);
    if (kind !== 'files') continue;
    const target = placed(architecture, name);
    const text = renderTemplate(template, target, service, rendered);
    // A template leaves its file out by rendering nothing.
    if (text.trim()) rendered.files.set(target, text);
  }
  if (capability !== language.base)
    addPartial('capabilities', `${language.folder}/capability-section.md.eta`);

  const tests = [...rendered.files.keys()].filter((path) => path.endsWith(`.test${language.modules.source}`));
  const command = [language.test, ...tests].join(' ');
  rendered.files.set(...capabilityEntry(capability, sourcesOf(rendered, service), command));
  return rendered;
}
