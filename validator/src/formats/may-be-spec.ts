// The edit hook runs after every edit, and must turn most files away before any reader is loaded.
// So this file imports nothing. A test holds it to every file that the formats claim in the rules' examples.

const SPEC_FOLDER =
  /(?:^|\/)(?:\.kiro|\.?specs|openspec|\.capabilities|\.planning|\.workflow|\.ccw|prd-[^/]+|SPEC-[^/]+)\//i;
const SPEC_NAME = /(?:^|[/_.-])(?:requirements?|design|tasks|plan|spec|techspec|prd|manifest|canvas)\.md$/i;
/** The `>` line that marks an ido4 spec, whatever its name. */
export const IDO4_SIGN = /^\s?>\s*(?:format\s?[:：]\s*(?:tech|strategic).spec|effort\s?[:：].*\|)/im;

/** False only for a file that no format would claim. `path` has `/`; `text` is read only if it must be. */
export function mayBeSpec(path: string, text: () => string): boolean {
  if (!/\.(?:md|ya?ml)$/i.test(path)) return false;
  if (SPEC_FOLDER.test(path) || SPEC_NAME.test(path)) return true;
  // Dropping NULs lets the sign show through UTF-16.
  return /\.md$/i.test(path) && IDO4_SIGN.test(text().replaceAll('\0', ''));
}
