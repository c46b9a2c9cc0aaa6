import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { project } from '../../support/project.js';

export const ARCHITECTURES = ['hexagonal', 'layered', 'clean', 'flat'];
export const EVERY_CAPABILITY = 'health,cors,auth-jwt,rate-limiting,kafka-consumer,postgres';

/** The files of each service made so far, by its flags: copying them is quicker than making them again. */
const made = new Map();

/** A scratch project that is itself a new service, named `project`, with nothing installed. */
export async function service(...flags) {
  const key = flags.join(' ');
  const p = project(made.get(key));
  if (!made.has(key)) {
    const result = await p.run(['scaffold', 'new', '.', '--no-install', '--no-git', ...flags]);
    expect(result).toMatchObject({ code: 0, stderr: '' });
    made.set(
      key,
      Object.fromEntries(Object.entries(contentsOf(p)).filter(([, text]) => text !== 'not a file')),
    );
  }
  return Object.assign(p, {
    add: (...args) => p.run(['scaffold', 'add', ...args, '--no-install']),
    edit: (path, change) => p.write({ [path]: change(p.read(path)) }),
  });
}

/** Every file with its text, and every folder, to compare before and after. */
export function contentsOf({ root }) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(root, path), entry.isFile() ? readFileSync(path, 'utf8') : 'not a file'];
  });
  return Object.fromEntries(entries);
}

/** An environment in which the real npm fails at once, with no network: offline, with an empty cache. */
export const NPM_CANNOT_INSTALL = { npm_config_offline: 'true', npm_config_update_notifier: 'false' };
