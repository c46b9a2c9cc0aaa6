import { isWithin } from '../model/paths.js';

const GLOB_MARK = /[*?[{]/;

/** Tells whether a path matches one of the patterns, or lies in a folder that does. */
export async function matcher(patterns: readonly string[]): Promise<(path: string) => boolean> {
  const tidy = patterns.map((pattern) =>
    pattern.replaceAll('\\', '/').replace(/^\.?\/|^\.$|\/(?:\*\*)?$/g, ''),
  );
  const literals = tidy.filter((pattern) => !GLOB_MARK.test(pattern));
  const globs = tidy.filter((pattern) => GLOB_MARK.test(pattern)).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = globs.length ? (await import('picomatch')).default(globs, { dot: true }) : undefined;
  return (path) => literals.some((folder) => isWithin(path, folder)) || (matches?.(path) ?? false);
}
