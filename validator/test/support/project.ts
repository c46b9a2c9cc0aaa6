import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runInProcess } from './in-process.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BINARY = join(ROOT, 'bin/specgraph');

/** No test may depend on how fast the machine is. */
export const UNHURRIED = { SPECGRAPH_START_BUDGET_MS: '600000' };

/** Reading the built-in archetypes is most of a `docs` run, and gives the same in every test. */
const DOCS_ENV = { SPECGRAPH_CACHE_DIR: join(ROOT, 'validator/node_modules/.cache/specgraph') };

const GIT_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** A scratch project with its own home folder, removed when the test ends. Call it inside a test. */
export function project(files = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'specgraph-test-')));
  const [root, home] = [join(scratch, 'project'), join(scratch, 'home')];
  mkdirSync(root);
  mkdirSync(home);
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const env = { PATH: process.env.PATH, HOME: home, USERPROFILE: home, ...UNHURRIED, ...GIT_ENV };
  const spawnOptions = (options) => ({ cwd: join(root, options.cwd ?? ''), env: { ...env, ...options.env } });

  const self = {
    root,
    home,
    path: (file) => join(root, file),
    read: (file) => readFileSync(join(root, file), 'utf8'),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        writeFileSync(join(root, file), content);
      }
      return self;
    },
    git: (...args) => execFileSync('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe' }),
    /** Commits everything, making the repository if there is none. */
    commit(message = 'Change') {
      self.git('init', '-q', '-b', 'main');
      self.git('add', '-A');
      self.git('commit', '-q', '--allow-empty', '-m', message);
      return self;
    },
    /** Runs the built command line in this process. Options: `cwd` (relative), `input`, `env`. */
    run(args, options = {}) {
      const own = { ...options, env: { ...(args[0] === 'docs' && DOCS_ENV), ...options.env } };
      return runInProcess(args, { ...spawnOptions(own), input: options.input });
    },
    /** The same as a process of its own, for runs side by side and for what only the real binary shows. */
    async start(args, options = {}) {
      const child = spawn(process.execPath, [BINARY, ...args], spawnOptions(options));
      child.stdin.end(options.input ?? '');
      const exit = new Promise((done) => child.on('close', done));
      const [code, stdout, stderr] = await Promise.all([exit, text(child.stdout), text(child.stderr)]);
      return { code, stdout, stderr };
    },
    /** Runs with `--format json` and parses the result. Fails if the command could not run. */
    async json(args, options = {}) {
      const { code, stdout, stderr } = await self.run([...args, '--format', 'json'], options);
      if (code !== 0 && code !== 1) throw new Error(`specgraph ${args.join(' ')} exited ${code}: ${stderr}`);
      return JSON.parse(stdout);
    },
    validate: (...args) => self.json(['validate', ...args]),
    /** One rule's findings, each as `SEVERITY file:line description`. */
    findings: async (rule, ...args) =>
      brief((await self.validate(...args)).findings.filter((finding) => finding.rule === rule)),
  };
  return self.write(files);
}

export function brief(findings) {
  return findings.map(({ severity, location, description }) => `${severity} ${location} ${description}`);
}

/** Joins lines into a file's text, so that a test can count them. */
export function lines(...texts) {
  return `${texts.join('\n')}\n`;
}
