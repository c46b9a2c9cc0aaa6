// The edit hook runs after every edit, and must turn most files away before any reader is loaded.
// So this file imports only data. A test holds it to every file that the formats claim in the rules' examples.
import { SPEC_PATHS, SPEC_SIGNS, TOOL_FOLDER } from '../model/places.js';

const SPEC_FOLDER = new RegExp(`(?:^|/)(?:specs|${TOOL_FOLDER.source})/`, 'i');
/** Names that many formats share. */
const SPEC_NAME = /(?:^|[/_.-])(?:requirements?|design|tasks|plan|spec)\.md$/i;

/** False only for a file that no format would claim. `path` has `/`; `text` is read only if it must be. */
export function mayBeSpec(path: string, text: () => string): boolean {
  if (/\.(?:md|ya?ml)$/i.test(path) && (SPEC_NAME.test(path) || SPEC_FOLDER.test(path))) return true;
  if (SPEC_PATHS.some((pattern) => pattern.test(path))) return true;
  // Dropping NULs lets a sign show through UTF-16.
  const content = /\.md$/i.test(path) ? text().replaceAll('\0', '') : '';
  return SPEC_SIGNS.some((sign) => sign.test(content));
}
