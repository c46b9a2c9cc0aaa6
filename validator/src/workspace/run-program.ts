import { execFile, spawn } from 'node:child_process';

const LONGEST_REASON = 200;
/** npm's last lines say where its log is, and its first ones give only a code. Go reports its progress. */
const NOISE =
  /^(?:npm (?:warn|notice|error (?:code|errno|syscall)\b)|go: (?:downloading|finding|found) )| imports$/i;

function reasonIn(stderr: string): string | undefined {
  const line = stderr.split('\n').find((text) => text.trim() && !NOISE.test(text));
  return line?.trim().slice(0, LONGEST_REASON);
}

/**
 * Runs a command and gives the reason if it failed. The command must be specgraph's own, never text from a
 * project: Windows can start npm only through a shell.
 */
export function runProgram(command: string, cwd: string, stop?: AbortSignal): Promise<string | undefined> {
  const [program = '', ...args] = command.split(' ');
  const child = spawn(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    shell: process.platform === 'win32',
  });
  stop?.addEventListener('abort', () => child.kill());
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  return new Promise((resolve) => {
    child.on('error', () => resolve(`${program} could not be started`));
    child.on('close', (code) => resolve(code === 0 ? undefined : (reasonIn(stderr) ?? `exit code ${code}`)));
  });
}

/** What one of specgraph's own commands prints; nothing if it is not installed or fails. */
export function outputOf(command: string, env: Record<string, string> = {}): Promise<string> {
  const [program = '', ...args] = command.split(' ');
  return new Promise((resolve) => {
    execFile(program, args, { env: { ...process.env, ...env } }, (error, stdout) =>
      resolve(error ? '' : stdout),
    );
  });
}
