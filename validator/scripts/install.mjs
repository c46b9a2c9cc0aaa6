// Installs the development dependencies in a fresh clone, so that `npm test` needs no step before it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const folder = new URL('../', import.meta.url);
if (!existsSync(new URL('node_modules/vitest', folder)))
  execSync('npm ci --include=dev', { cwd: folder, stdio: 'inherit' });
