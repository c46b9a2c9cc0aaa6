import { history } from './history.js';
import { idsInCode } from './ids-in-code.js';
import type { LinkSource } from './link.js';
import { paths } from './paths.js';

/** In the order in which they are asked. Each sees what those before it found. */
export const LINK_SOURCES: readonly LinkSource[] = [paths, idsInCode, history];
