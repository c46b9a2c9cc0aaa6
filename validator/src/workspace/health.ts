import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { listOf, plural } from '../model/phrases.js';
import { bundle, ownPath, readOwn } from './installation.js';

export interface HealthCheck {
  name: string;
  status: 'ok' | 'warning' | 'failed';
  detail: string;
  /** What to do, unless all is well. */
  remedy?: string;
}

interface Manifest {
  version?: string;
  checksums?: Record<string, string>;
}

interface HookFile {
  hooks?: Record<string, unknown>;
}

const DIST = 'validator/dist';
const REINSTALL =
  'Install it again (in Claude Code, uninstall and install the spec plugin); in a clone, run `npm run bundle`';

/** One of our own JSON files; nothing if it is missing or damaged. */
function ownJson<T>(path: string): T | undefined {
  try {
    return (JSON.parse(readOwn(path)) as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function outcome(name: string, detail: string, fault: string | false, remedy = REINSTALL): HealthCheck {
  return fault ? { name, status: 'failed', detail: fault, remedy } : { name, status: 'ok', detail };
}

export function checkVersions(): HealthCheck {
  const plugin = ownJson<Manifest>('.claude-plugin/plugin.json')?.version;
  const detail = `plugin ${plugin ?? 'unreadable'}, bundle ${bundle?.version}`;
  return outcome('versions', detail, plugin !== bundle?.version && `${detail}: they should be the same`);
}

function checksumOf(file: string): string | undefined {
  try {
    return createHash('sha256')
      .update(readFileSync(ownPath(`${DIST}/${file}`)))
      .digest('hex');
  } catch {
    return undefined;
  }
}

export function checkBundle(): HealthCheck {
  const files = Object.entries(ownJson<Manifest>(`${DIST}/manifest.json`)?.checksums ?? {});
  const damaged = files.filter(([file, checksum]) => checksumOf(file) !== checksum).map(([file]) => file);
  const fault = files.length
    ? damaged.length > 0 && `missing or changed: ${listOf(damaged, 'and', 3)}`
    : `${DIST}/manifest.json is missing or damaged`;
  return outcome('bundle', `${plural(files.length, 'file')} match their checksums`, fault);
}

export function checkHooks(events: Readonly<Record<string, string>>): HealthCheck {
  const declared = ownJson<HookFile>('hooks/hooks.json')?.hooks;
  const isDeclared = ([ours, theirs]: [string, string]): boolean =>
    JSON.stringify(declared?.[theirs] ?? []).includes(`"hook","${ours}"`);
  const missing = Object.entries(events).filter((event) => !isDeclared(event));
  const fault =
    missing.length > 0 &&
    `hooks/hooks.json lacks ${listOf(
      missing.map(([, theirs]) => theirs),
      'and',
    )}`;
  return outcome('hooks', `${listOf(Object.values(events), 'and')} are declared`, fault);
}
