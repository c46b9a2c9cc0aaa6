// Go imports packages and not files, refuses an import that is unused or doubled, and has gofmt sort them.
// So a template names no import of the project's own: it writes `@model.Note`, and the import follows from that.
import { posix } from 'node:path';
import type { Service } from '../service.js';
import type { Need, Snippet } from './adapter.js';

/** `@model.Note`, or `@model` alone for the name of the package. */
const REFERENCE = /@(\w+)(?:\.(\w+))?/g;
const IMPORTED = /^(?:import\s+)?(?:[\w.]+\s+)?"([^"]+)"/;
const IMPORT_BLOCK = /^import\s*\(\s*(?:\/\/.*)?$/;
const LONE_IMPORT = /^import\s+((?:[\w.]+\s+)?".*)$/;
const PACKAGE_CLAUSE = /^package\s/;
const COMMENT = /^\s*\/\//;

/** Alone on its line, or in a group of declarations. */
const declarationOf = (name: string): RegExp =>
  new RegExp(String.raw`^(?:(?:func|type|var|const)\s+${name}\b|[ \t]+${name}(?:[ \t,]|$))`, 'm');

export function link(text: string, target: string, service: Service): Snippet & { needs: Need[] } {
  const imports = new Set<string>();
  const needs: Need[] = [];
  const linked = text.replace(REFERENCE, (written, place: string, name?: string) => {
    const folder = service.architecture.places[place];
    if (!folder) return written;
    const packageName = folder === '.' ? 'main' : posix.basename(folder);
    if (!name) return packageName;
    needs.push({ path: folder === '.' ? '' : folder, declared: { name, as: declarationOf(name) } });
    if (folder === posix.dirname(target)) return name;
    imports.add(`${service.module}/${folder}`);
    return `${packageName}.${name}`;
  });
  return { text: linked, imports: [...imports], needs };
}

/** Puts a line into a range of sorted ones, and not between a comment and the line that it is about. */
export function withSortedLine(
  lines: string[],
  { start, end }: { start: number; end: number },
  added: string,
  keyOf: (line: string) => string | undefined,
): string[] {
  const key = keyOf(added) ?? '';
  const later = lines.slice(start, end).findIndex((line) => (keyOf(line) ?? '') > key);
  let at = later < 0 ? end : start + later;
  while (later >= 0 && at > start && COMMENT.test(lines[at - 1] ?? '')) at--;
  return lines.toSpliced(at, 0, added);
}

const pathIn = (line: string): string | undefined => IMPORTED.exec(line.trim())?.[1];

/** The lines, with a bracketed block of imports if they had none. */
function withBlock(lines: string[]): string[] {
  if (lines.some((line) => IMPORT_BLOCK.test(line))) return lines;
  const lone = lines.findIndex((line) => LONE_IMPORT.test(line));
  if (lone >= 0)
    return lines.toSpliced(lone, 1, 'import (', (lines[lone] ?? '').replace(LONE_IMPORT, '\t$1'), ')');
  return lines.toSpliced(lines.findIndex((line) => PACKAGE_CLAUSE.test(line)) + 1, 0, '', 'import (', ')');
}

/** Goes into the group that has the project's other packages, or else into a group of its own. */
function withImport(source: string, path: string): string {
  const added = `\t"${path}"`;
  const isThere = (line: string): boolean => line.trim().replace(LONE_IMPORT, '$1').startsWith(added.trim());
  if (source.split('\n').some(isThere)) return source;
  const lines = withBlock(source.split('\n'));
  const open = lines.findIndex((line) => IMPORT_BLOCK.test(line));
  const close = lines.findIndex((line, at) => at > open && line.trim().startsWith(')'));
  const own = path.slice(0, path.lastIndexOf('/internal/') + 1);
  const sibling = lines.findIndex((line, at) => at > open && at < close && pathIn(line)?.startsWith(own));
  if (sibling < 0) return lines.toSpliced(close, 0, ...(close > open + 1 ? [''] : []), added).join('\n');
  const start = lines.findLastIndex((line, at) => at < sibling && (at === open || !line.trim())) + 1;
  const end = lines.findIndex((line, at) => at > sibling && (at === close || !line.trim()));
  return withSortedLine(lines, { start, end }, added, pathIn).join('\n');
}

export function withImports(source: string, imports: string[]): string {
  return imports.reduce(withImport, source);
}
