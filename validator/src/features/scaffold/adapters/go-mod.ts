import intersects from 'semver/ranges/intersects.js';
import { CannotRun } from '../../../model/cannot-run.js';
import { outputOf } from '../../../workspace/run-program.js';
import type { Capability } from '../manifests.js';
import type { Service } from '../service.js';
import type { Adapter } from './adapter.js';
import { link, withImports, withSortedLine } from './go-source.js';

const GO_MOD = 'go.mod';

const MODULE_LINE = /^[ \t]*module[ \t]+"?([^\s"]+)/m;
const GO_LINE = /^([ \t]*go[ \t]+)(\d+\.\d+(?:\.\d+)?)\S*/m;
const REQUIRE_BLOCK = /^require[ \t]*\([ \t]*(?:\/\/.*)?$/;
const REQUIRE_LINE = /^require[ \t]+"?([^\s"(]+)/;
const REQUIRED = /^"?([^\s"/][^\s"]*)/;
const INDIRECT = /\/\/\s*indirect\b/;
/** In `go1.25.3`, `go1.26rc1` and `devel go1.27-0a1b2c`. */
const RELEASE = /\bgo(\d+\.\d+(?:\.\d+)?)/;
const PATH_PART = /^\w(?:[\w.~-]*\w)?$/;
/** A last part like this is read as a major version, of which only v2 and later are written. */
const BAD_MAJOR = /\/v(?:1|0\d*|\d+\.[\d.]*)$/;

const broken = (where: string, fault: string): CannotRun =>
  new CannotRun(`${where} ${fault}, so nothing was changed; mend it first.`);

function moduleFor(name: string, typed = `example.com/${name}`): string {
  if (typed.split('/').every((part) => PATH_PART.test(part)) && !BAD_MAJOR.test(typed)) return typed;
  throw new CannotRun(`"${typed}" is not a Go module path; write it like --module example.com/team/orders.`);
}

function read(manifest: string): { module: string; version?: string } {
  const module = MODULE_LINE.exec(manifest)?.[1];
  if (!module) throw broken(GO_MOD, 'has no module line');
  if (!module.split('/').every((part) => PATH_PART.test(part)))
    throw broken(GO_MOD, 'has no valid module path');
  return { module, version: GO_LINE.exec(manifest)?.[2] };
}

/** The lines between the brackets of each `require ( … )`. */
function requireBlocks(lines: string[]): { start: number; end: number }[] {
  return lines.flatMap((line, at) => {
    if (!REQUIRE_BLOCK.test(line)) return [];
    const end = lines.findIndex((other, index) => index > at && other.startsWith(')'));
    if (end < 0) throw broken(`${GO_MOD}:${at + 1}`, 'opens a require block that is never closed');
    return { start: at + 1, end };
  });
}

/** Goes among the direct requirements, where `go mod tidy` would put it. */
function withRequirement(manifest: string, [name, version]: [string, string]): string {
  const lines = manifest.split('\n');
  const trimmed = lines.map((line) => line.trim());
  const blocks = requireBlocks(trimmed).map((block) => ({
    ...block,
    lines: trimmed.slice(block.start, block.end),
  }));
  const required = [
    ...trimmed.map((line) => REQUIRE_LINE.exec(line)?.[1]),
    ...blocks.flatMap((block) => block.lines.map((line) => REQUIRED.exec(line)?.[1])),
  ];
  if (required.includes(name)) return manifest;
  const added = `\t${name} ${version}`;
  const direct = blocks.find(
    (block) => !block.lines.length || !block.lines.every((line) => INDIRECT.test(line)),
  );
  if (!direct) return `${manifest.trimEnd()}\n\nrequire (\n${added}\n)\n`;
  return withSortedLine(lines, direct, added, (line) => REQUIRED.exec(line.trim())?.[1]).join('\n');
}

function withPackages(manifest: string, { dependencies }: Capability, { runtime }: Service): string {
  // The compiler holds code to the go line, so it may not be below the version that the code was written for.
  const raised = manifest.replace(GO_LINE, (line, keyword: string, version: string) =>
    intersects(version, `>=${runtime.series}`) ? line : `${keyword}${runtime.series}.0`,
  );
  return Object.entries(dependencies).reduce(withRequirement, raised);
}

export const goMod: Adapter = {
  manifest: GO_MOD,
  // Inside a module that asks for a newer Go, the command would otherwise download that one.
  installedVersion: async () =>
    RELEASE.exec(await outputOf('go env GOVERSION', { GOTOOLCHAIN: 'local' }))?.[1],
  read,
  withPackages,
  awaitsInstall: (name, manifest, sums) => manifest.includes(`${name} v`) && !sums.includes(`${name} v`),
  packages: { moduleFor, link, withImports },
};
