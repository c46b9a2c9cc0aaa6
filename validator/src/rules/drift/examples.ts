import { LOCK_FILE } from '../../graph/lock.js';
import { speckitExample } from '../examples.js';
import type { Example } from '../rule.js';

export const HEADER = '# specgraph.lock version 2';
export const LINK = '{"spec":"specs/001-export","item":"T001","file":"src/export.ts","text":"ef4e0ff2446e"}';
const PART = '{"file":"src/export.ts","name":"toCsv","hash":"adb1a612307e"}';

export function lockedExample(task: string, separator: string): Example {
  return {
    ...speckitExample(`- [x] T001 [US1] ${task} in src/export.ts`),
    'src/export.ts': `export const toCsv = (cells: string[]) => cells.join('${separator}');\n`,
    [LOCK_FILE]: `${HEADER}\n{"spec":"specs/001-export","whole":true}\n${LINK}\n${PART}\n`,
  };
}

export const ACCEPTED = lockedExample('Join the cells with commas', ',');
