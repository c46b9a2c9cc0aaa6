import { archive } from './archive.js';
import { docIndex } from './doc-index.js';
import { documents } from './documents.js';
import { history } from './history.js';
import { idsInCode } from './ids-in-code.js';
import type { LinkSource } from './link.js';
import { names } from './names.js';
import { paths } from './paths.js';
import { tests } from './tests.js';

/** In the order in which they are asked. Each sees what those before it found. */
export const LINK_SOURCES: readonly LinkSource[] = [
  paths,
  docIndex,
  documents,
  names,
  idsInCode,
  history,
  tests,
  archive,
];
