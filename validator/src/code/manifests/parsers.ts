import { parse as parseToml, TomlError } from 'smol-toml';
import { uniqueBy } from '../../model/collections.js';
import { parseLooseJson, tableAt, textOf, textsOf, type Table } from './loose-data.js';
import type { Declared, Dependency } from './manifest.js';

/** `fastapi[all]>=0.100; python_version > "3.8"`. */
const REQUIREMENT = /^([A-Za-z\d][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(?:$|[;@#\\]|(\(?[<>=!~][^;#\\]*))/;
const GO_MODULE = /^module[ \t]+"?([^\s"]+)/m;
const GO_REQUIREMENT = /^(?:require)?[ \t]*([\w.~/-]+)[ \t]+(v\d\S*)[ \t]*(?:\/\/.*)?$/gm;
const SWIFT_NAME = /\bPackage\(\s*name:\s*"([^"]+)"/;
const SWIFT_DEPENDENCY =
  /\.(?:package\([^")]{0,40}(?:"[^"]*",\s*)?(?:url|path)|product\(\s*name):\s*"([^"]+)"/g;
const MAVEN_DEPENDENCY = /<dependency>([^]{0,2000}?)<\/dependency>/g;
/** `implementation("com.google.guava:guava:33.0")`. */
const GRADLE_DEPENDENCY = /^[ \t]*(\w+)[ (]+(?:platform\()?["'][\w.-]+:([\w.-]+)(?::([^"'\n]+))?["']/gm;

function tomlOf(text: string): Table | undefined {
  try {
    return parseToml(text);
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

const fromTable = (table: Table, isDev: boolean): Dependency[] =>
  Object.entries(table).map(([name, value]) => ({
    name,
    version: textOf(value) ?? textOf(tableAt(value).version),
    isDev,
  }));

const fromRequirements = (lines: string[], isDev: boolean): Dependency[] =>
  lines.flatMap((line) => {
    const [, name, version] = REQUIREMENT.exec(line.trim()) ?? [];
    return name ? { name, version: version?.trim(), isDev } : [];
  });

const declared = (about: Table, dependencies: Dependency[]): Declared => ({
  name: textOf(about.name),
  description: textOf(about.description),
  dependencies: uniqueBy(dependencies, ({ name }) => name),
});

function packageJson(text: string): Declared | undefined {
  const data = parseLooseJson(text);
  if (!data) return undefined;
  const dependencies = [
    'dependencies',
    'peerDependencies',
    'optionalDependencies',
    'devDependencies',
  ].flatMap((key) => fromTable(tableAt(data, key), key === 'devDependencies'));
  const scripts = Object.entries(tableAt(data, 'scripts')).map(
    ([name, command]) => [name, String(command)] as const,
  );
  return { ...declared(data, dependencies), scripts: Object.fromEntries(scripts) };
}

function pyproject(text: string): Declared | undefined {
  const data = tomlOf(text);
  if (!data) return undefined;
  const [project, poetry] = [tableAt(data, 'project'), tableAt(data, 'tool', 'poetry')];
  const groups = [
    ...Object.values(tableAt(project, 'optional-dependencies')),
    ...Object.values(tableAt(data, 'dependency-groups')),
    tableAt(data, 'tool', 'uv')['dev-dependencies'],
    tableAt(data, 'build-system').requires,
  ];
  return declared({ ...poetry, ...project }, [
    ...fromRequirements(textsOf(project.dependencies), false),
    ...fromTable(tableAt(poetry, 'dependencies'), false).filter(({ name }) => name !== 'python'),
    ...fromRequirements(groups.flatMap(textsOf), true),
    ...fromTable(tableAt(poetry, 'dev-dependencies'), true),
    ...Object.values(tableAt(poetry, 'group')).flatMap((group) =>
      fromTable(tableAt(group, 'dependencies'), true),
    ),
  ]);
}

function cargo(text: string): Declared | undefined {
  const data = tomlOf(text);
  if (!data) return undefined;
  const owners = [data, data.workspace, ...Object.values(tableAt(data, 'target'))];
  const dependencies = ['dependencies', 'dev-dependencies', 'build-dependencies'].flatMap((key) =>
    owners.flatMap((owner) => fromTable(tableAt(owner, key), key !== 'dependencies')),
  );
  return declared(tableAt(data, 'package'), dependencies);
}

function goModule(text: string): Declared {
  const required = [...text.matchAll(GO_REQUIREMENT)].map(([, name = '', version]) => ({
    name,
    version,
    isDev: false,
  }));
  return declared({ name: GO_MODULE.exec(text)?.[1] }, required);
}

function swiftPackage(text: string): Declared {
  const dependencies = [...text.matchAll(SWIFT_DEPENDENCY)].map(([, source = '']) => ({
    name: source.slice(source.lastIndexOf('/') + 1).replace(/\.git$/, ''),
    isDev: false,
  }));
  return declared({ name: SWIFT_NAME.exec(text)?.[1] }, dependencies);
}

function pom(text: string): Declared {
  const tag = (xml: string, name: string): string | undefined =>
    xml.split(`<${name}>`, 2)[1]?.split('<', 1)[0]?.trim();
  const dependencies = [...text.matchAll(MAVEN_DEPENDENCY)].flatMap(([, xml = '']) => {
    const name = tag(xml, 'artifactId');
    return name ? { name, version: tag(xml, 'version'), isDev: tag(xml, 'scope') === 'test' } : [];
  });
  return declared({ name: tag(text.split('</parent>').at(-1) ?? '', 'artifactId') }, dependencies);
}

function gradle(text: string): Declared {
  const found = [...text.matchAll(GRADLE_DEPENDENCY)];
  return declared(
    {},
    found.map(([, scope = '', name = '', version]) => ({ name, version, isDev: scope.startsWith('test') })),
  );
}

/** Each gives nothing for a text that is broken. */
export const PARSERS = {
  packageJson,
  pyproject,
  requirements: (text: string): Declared => declared({}, fromRequirements(text.split('\n'), false)),
  cargo,
  goModule,
  swiftPackage,
  pom,
  gradle,
};
