import { messageOf } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import type { Report } from '../model/finding.js';
import { plural } from '../model/phrases.js';
import { tally } from '../report/text.js';
import { checkBundle, checkHooks, checkVersions, type HealthCheck } from '../workspace/health.js';
import { explain, isShallow } from '../workspace/git.js';
import { openWorkspace } from '../workspace/workspace.js';

export interface Diagnosis {
  healthy: boolean;
  checks: HealthCheck[];
  next: string;
  /** The rules for Claude Code's `permissions.allow` that spare every prompt outside a slash command. */
  allow: string[];
}

const ALLOW = ['Bash(specgraph:*)', 'Edit(.specgraph-input.yaml)', 'Skill(spec:*)'];

const NO_SPECS = 'Run it in a project that has specs, or start one with `specgraph capabilities init`';

/** `3 specs (2 kiro, 1 speckit)`. */
export function inventory({ specs }: { specs: readonly { format: string }[] }): string {
  const formats = [...groupBy(specs, ({ format }) => format)];
  const kinds = formats.map(([format, own]) => (formats.length > 1 ? `${own.length} ${format}` : format));
  return `${plural(specs.length, 'spec')} (${kinds.join(', ')})`;
}

function nextAction(report: Report): string {
  if (!report.specs.length) return NO_SPECS;
  return report.verdict === 'PASS'
    ? 'The specs pass; `specgraph trace` shows how far tasks and code cover them'
    : `Run \`specgraph validate\` to see ${tally(report.findings.filter(({ severity }) => severity !== 'INFO'))}`;
}

/** Never fails, since specs are checked without git too. */
function checkGit(cwd: string): HealthCheck {
  const workspace = openWorkspace(cwd);
  const result = workspace.git(['rev-parse', '--show-toplevel']);
  if (result.failure === 'not-a-repository')
    return { name: 'git', status: 'ok', detail: 'no repository here' };
  if (result.failure)
    return {
      name: 'git',
      status: 'warning',
      detail: 'history, --since and --staged cannot be used',
      remedy: explain(result).slice(0, -1),
    };
  return isShallow(workspace)
    ? {
        name: 'git',
        status: 'warning',
        detail: 'the clone is shallow',
        remedy: 'Run `git fetch --unshallow` for the checks that need history',
      }
    : { name: 'git', status: 'ok', detail: 'the repository can be read' };
}

/** The rules are loaded only here, so that a damaged bundle is diagnosed rather than tripped over. */
async function checkProject(cwd: string): Promise<{ checks: HealthCheck[]; next?: string }> {
  const checks: HealthCheck[] = [];
  try {
    const { check, reportOf } = await import('./validate.js');
    const checked = await check({ cwd, lenient: true, wholeProject: true });
    const { file, hooks } = checked[0]?.project.config ?? {};
    const off = Object.entries(hooks ?? {}).flatMap(([hook, isOn]) => (isOn ? [] : `, hook ${hook} is off`));
    checks.push({
      name: 'config',
      status: 'ok',
      detail: file ? `${file} is valid${off.join('')}` : 'none, so defaults apply',
    });
    const report = reportOf(checked);
    checks.push(
      report.specs.length
        ? { name: 'specs', status: 'ok', detail: `${inventory(report)}: ${report.verdict}` }
        : { name: 'specs', status: 'warning', detail: 'none found', remedy: NO_SPECS },
    );
    return { checks, next: nextAction(report) };
  } catch (error) {
    const detail = messageOf(error).split('\n')[0] ?? '';
    const isConfig = /specgraph\.ya?ml[:\s]/.test(detail) && !detail.startsWith('The rule');
    const remedy = isConfig
      ? 'Correct that line of the config, or delete the file to use the defaults'
      : 'Mend this, then run `specgraph doctor` again';
    return { checks: [{ name: isConfig ? 'config' : 'specs', status: 'failed', detail, remedy }] };
  }
}

/** Checks this copy of specgraph, then the project around `cwd`. */
export async function diagnose(
  cwd: string,
  hookEvents: Readonly<Record<string, string>>,
): Promise<Diagnosis> {
  const project = await checkProject(cwd);
  const checks: HealthCheck[] = [
    // The launcher refuses an older Node, with the remedy, before any of this is loaded.
    { name: 'node', status: 'ok', detail: `${process.version} (20 or later is needed)` },
    checkVersions(),
    checkBundle(),
    checkHooks(hookEvents),
    checkGit(cwd),
    ...project.checks,
  ];
  const failed = checks.find(({ status }) => status === 'failed');
  return { healthy: !failed, checks, next: failed?.remedy ?? project.next ?? '', allow: ALLOW };
}
