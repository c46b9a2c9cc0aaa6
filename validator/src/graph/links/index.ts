import { archive } from './archive.js';
import { docIndex } from './doc-index.js';
import { documents } from './documents.js';
import { history, statedHistory } from './history.js';
import { idsInCode } from './ids-in-code.js';
import type { LinkSource, SketchedLink } from './link.js';
import { names } from './names.js';
import { paths } from './paths.js';
import { tests } from './tests.js';

/** These follow a path that is written down, whichever other files are looked through. */
const WRITTEN = [paths, docIndex, documents];
const isWritten = ({ source }: SketchedLink): boolean =>
  source === 'reference' || source === 'mention' || source === 'document';

/** In the order in which they are asked. Each sees what those before it found. */
export const LINK_SOURCES: readonly LinkSource[] = [...WRITTEN, names, idsInCode, history, tests, archive];

/** Enough of them to find every stated link. `found` are the links that all of them gave for the same project. */
export const statedSources = (found?: readonly SketchedLink[]): LinkSource[] => [
  ...(found ? [() => ({ links: found.filter(isWritten) })] : WRITTEN),
  names,
  idsInCode,
  statedHistory,
  archive,
];
