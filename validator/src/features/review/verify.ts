import { RULE_NAMES } from '../../check/registry.js';
import { reportOf, type Checked } from '../../check/validate.js';
import { isAtLeast, type Report } from '../../model/finding.js';
import { suppressionsIn } from '../../model/suppression.js';
import { toFinding } from '../../report/build.js';
import type { Workspace } from '../../workspace/workspace.js';
import { claimIn, severityNamed, type Claim } from './claims.js';
import { quoteFinder, type Lookup } from './find-quote.js';
import { QUESTIONS } from './questions.js';
import { repeats, REVIEW_RULE, type Placed } from './repeats.js';

export type DropReason =
  | 'malformed'
  | 'outside-project'
  | 'unreadable-file'
  | 'trivial-quote'
  | 'quote-not-found'
  | 'silenced'
  | 'repeat';

interface Refusal {
  reason: DropReason;
  /** The reason as a sentence. */
  detail: string;
}

/** A model's finding that is not in the report, as the model wrote it. */
export interface Dropped extends Refusal, Pick<Claim, 'file' | 'line' | 'quote' | 'description'> {
  /** Its place in the input, from 1. */
  entry: number;
}

export interface Review extends Report {
  dropped: Dropped[];
}

type Finder = (quote: string, near?: number) => Lookup;

const QUOTE_REFUSALS: Record<'trivial' | 'absent', Refusal> = {
  trivial: { reason: 'trivial-quote', detail: 'The quote is too short to show which text is meant' },
  absent: { reason: 'quote-not-found', detail: 'The quote is not in the file' },
};

/** A path from the working folder, as reports give it, or else from the project's root. */
function pathOf(typed: string, workspace: Workspace): string | undefined {
  const path = workspace.locate(typed);
  const isThere = path !== undefined && workspace.kindOf(path);
  return !isThere && workspace.kindOf(typed) ? workspace.locate(`${workspace.root}/${typed}`) : path;
}

function openFile(path: string, workspace: Workspace): Finder | Refusal {
  const { text, defect } = workspace.read(path);
  return defect ? { reason: 'unreadable-file', detail: defect.description } : quoteFinder(text);
}

function ruleOf({ rule = '' }: Claim): string {
  return RULE_NAMES.includes(rule) || QUESTIONS.some(({ name }) => name === rule) ? rule : REVIEW_RULE;
}

function isSilenced(rule: string, path: string, line: number, { project, specs }: Checked): boolean {
  if (project.config.rules?.[rule] === 'off') return true;
  const document = specs.flatMap(({ documents }) => documents).find(({ file }) => file === path);
  return (document ? suppressionsIn(document.outline) : []).some(
    ({ rules, comment: { about } }) => rules.includes(rule) && about.line <= line && line <= about.endLine,
  );
}

function claimPlacer(checked: Checked, ownFile?: string): (claim: Claim) => Required<Placed> | Refusal {
  const { workspace, config } = checked.project;
  const files = new Map<string, Finder | Refusal>();
  const ownPath = ownFile && workspace.locate(ownFile);
  return (claim) => {
    const path = pathOf(claim.file, workspace);
    if (path === undefined || workspace.absolute(path) === undefined)
      return { reason: 'outside-project', detail: 'The file lies outside the project' };
    if (path === ownPath) return { reason: 'malformed', detail: 'The finding quotes the list of findings' };
    const find = files.get(path) ?? openFile(path, workspace);
    files.set(path, find);
    if (typeof find !== 'function') return find;
    const passage = find(claim.quote, claim.line);
    if (typeof passage === 'string') return QUOTE_REFUSALS[passage];

    const rule = ruleOf(claim);
    if (isSilenced(rule, path, passage.line, checked))
      return { reason: 'silenced', detail: `The project has turned ${rule} off here` };
    const severity = severityNamed(config.rules?.[rule] ?? '') ?? claim.severity;
    const { description, suggestion } = claim;
    const problem = { at: { file: path, line: passage.line }, description, suggestion };
    const finding = toFinding(rule, severity, problem, workspace.display(path));
    return { finding: { ...finding, source: 'model', quote: passage.text }, passage };
  };
}

/**
 * Merges a model's findings into the binary's, keeping only those whose quote is in their file. Of two that
 * say the same the graver stays, so a model can confirm a guess as an ISSUE but never soften a finding.
 * A note that the model confirms becomes its own, and so is shown.
 */
export function verify(entries: readonly unknown[], checked: Checked, ownFile?: string): Review {
  const place = claimPlacer(checked, ownFile);
  const kept = new Map<Placed, (refusal: Refusal) => void>(
    checked.findings.map((finding) => [{ finding }, () => undefined]),
  );
  const dropped: Dropped[] = [];
  for (const [index, entry] of entries.entries()) {
    const { claim, fault } = claimIn(entry);
    const { file, line, quote, description } = claim;
    const drop = (refusal: Refusal): void => {
      dropped.push({ entry: index + 1, file, line, quote, description, ...refusal });
    };
    const placed = fault ? ({ reason: 'malformed', detail: fault } as const) : place(claim);
    if ('reason' in placed) {
      drop(placed);
      continue;
    }
    const same = [...kept.keys()].filter((each) => repeats(placed, each));
    const standing = same.find(
      (each) => !isGuess(each) && isAtLeast(each.finding.severity, placed.finding.severity),
    );
    if (standing) {
      drop(repeatOf(standing));
      continue;
    }
    for (const earlier of same) {
      kept.get(earlier)?.(repeatOf(placed));
      kept.delete(earlier);
    }
    kept.set(placed, drop);
  }
  const findings = [...kept.keys()].map(({ finding }) => finding);
  return { ...reportOf([{ ...checked, findings }]), dropped: dropped.sort((a, b) => a.entry - b.entry) };
}

const isGuess = ({ finding, passage }: Placed): boolean => finding.severity === 'INFO' && !passage;

function repeatOf({ finding: { rule, location } }: Placed): Refusal {
  return { reason: 'repeat', detail: `It repeats the ${rule} finding at ${location}` };
}
