// Runs OpenSpec's own validate and archive commands in each folder, all in one process, and prints what they said.
// Usage: node run-openspec.mjs <OpenSpec's package folder> <a folder of projects>
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import console from 'node:console';
import { pathToFileURL } from 'node:url';

const [home, projects] = process.argv.slice(2);
const load = (file) => import(pathToFileURL(join(home, 'dist', file)).href);
const { ValidateCommand } = await load('commands/validate.js');
const { ArchiveCommand } = await load('core/archive.js');

/** What a command printed if it failed, and otherwise nothing. */
async function refusalOf(command) {
  const printed = [];
  console.log = console.error = (text) => printed.push(text);
  process.exitCode = 0;
  await command().catch((error) => {
    printed.push(error.message);
    process.exitCode = 1;
  });
  return process.exitCode ? printed.join('\n') : undefined;
}

const results = {};
for (const name of readdirSync(projects)) {
  process.chdir(join(projects, name));
  const validate = (options) => () => new ValidateCommand().execute(undefined, { ...options, json: true });
  results[name] = {
    specs: await refusalOf(validate({ specs: true })),
    change:
      (await refusalOf(validate({ changes: true }))) ??
      (await refusalOf(() => new ArchiveCommand().execute('edit', { yes: true, json: true }))),
  };
}
process.exitCode = 0;
process.stdout.write(JSON.stringify(results));
