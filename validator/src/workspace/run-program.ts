import { spawn } from 'node:child_process';

const LONGEST_REASON = 200;
/** npm's last lines say where its log is, and its first ones give only a code. */
const NOISE = /^npm (?:warn|notice|error (?:code|errno|syscall)\b)/i;

function reasonIn(stderr: string): string | undefined {
  const line = stderr.split('\n').find((text) => text.trim() && !NOISE.test(text));
  return line?.trim().slice(0, LONGEST_REASON);
}

/**
 * Runs a command and gives the reason if it failed. The command must be specgraph's own, never text from a
 * project: Windows can start npm only through a shell.
 */
export function runProgram(command: string, cwd: string): Promise<string | undefined> {
  const [program = '', ...args] = command.split(' ');
  const child = spawn(program, args, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    shell: process.platform === 'win32',
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  return new Promise((resolve) => {
    child.on('error', () => resolve(`${program} could not be started`));
    child.on('close', (code) => resolve(code === 0 ? undefined : (reasonIn(stderr) ?? `exit code ${code}`)));
  });
}
