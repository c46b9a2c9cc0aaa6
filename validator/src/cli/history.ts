// The process that `readAhead` starts.
import { readLog } from '../project/commits.js';
import type { ReadAhead } from '../project/read-ahead.js';
import { openCache } from '../workspace/cache.js';
import { observe, type Observation } from '../workspace/observe.js';
import { openWorkspace } from '../workspace/workspace.js';

const [, , root = '.', cache] = process.argv;
const observations = new Set<Observation>();
const workspace = observe(openWorkspace(root, root)).watched((each) => observations.add(each));

void readLog({ workspace, cache: openCache(cache === 'true') }).then((log) =>
  process.stdout.write(JSON.stringify({ log, observations: [...observations] } satisfies ReadAhead)),
);
