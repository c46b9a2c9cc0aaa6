// A claim is a finding as a model wrote it, before anything in it is trusted.
import * as z from 'zod';
import { CannotRun, messageOf } from '../../model/cannot-run.js';
import type { Severity } from '../../model/finding.js';
import { quote } from '../../model/spec.js';
import { parseYaml } from '../../workspace/yaml.js';

export interface Claim {
  file: string;
  line?: number;
  quote: string;
  severity: Severity;
  description: string;
  suggestion: string;
  /** The name of the question that it answers. */
  rule?: string;
}

/** Ours, then those of the tools whose prompts people bring with them. */
const SEVERITY_WORDS: Record<Severity, string[]> = {
  ISSUE: ['issue', 'error', 'critical', 'blocker'],
  WARNING: ['warning', 'major', 'verification gap'],
  INFO: ['info', 'note', 'suggestion', 'minor'],
};

const SHAPE = 'a list of findings, each with file, line, quote, severity, description and suggestion';
const FENCED = /^```[a-z]*\n([^]*)```$/i;
const LOOKS_LIKE_JSON = /^[[{]/;
const FIRST_NUMBER = /\d+/;

export function severityNamed(word: string): Severity | undefined {
  const entry = Object.entries(SEVERITY_WORDS).find(([, words]) => words.includes(word.toLowerCase()));
  // Object.entries forgets the type of the keys.
  return entry?.[0] as Severity | undefined;
}

function parse(text: string, name: string): unknown {
  if (LOOKS_LIKE_JSON.test(text)) {
    try {
      return JSON.parse(text);
    } catch (error) {
      throw new CannotRun(`${name} is not valid JSON (${messageOf(error)}); give ${SHAPE}.`);
    }
  }
  const yaml = parseYaml(`${text}\n`);
  if (!yaml.defect) return yaml.data;
  const { line, description } = yaml.defect;
  throw new CannotRun(`${name} cannot be read at line ${line} (${description}); give ${SHAPE}.`);
}

const listSchema = z.union([
  z.array(z.unknown()),
  z.object({ findings: z.array(z.unknown()) }).transform(({ findings }) => findings),
]);

/** The entries of a JSON or YAML list, which may stand in a code fence or under the key `findings`. */
export function entriesIn(text: string, name: string): unknown[] {
  const bare = FENCED.exec(text.trim())?.[1] ?? text;
  if (!bare.trim()) throw new CannotRun(`${name} is empty; give ${SHAPE}, or [] if there are none.`);
  const list = listSchema.safeParse(parse(LOOKS_LIKE_JSON.test(bare.trim()) ? bare.trim() : bare, name));
  if (!list.success) throw new CannotRun(`${name} holds no list; give ${SHAPE}.`);
  return list.data;
}

const text = z
  .union([z.string(), z.number().transform(String)])
  .catch('')
  .transform((value) => value.trim());
const entrySchema = z.object({
  file: text,
  line: text,
  quote: text,
  severity: text,
  description: text,
  suggestion: text,
  rule: text,
});

const oneLine = (value: string): string => value.replace(/\s+/g, ' ').replace(/(?<!\.)[.。]$/, '');

/** The claim in an entry, with what makes it unusable if anything does. */
export function claimIn(entry: unknown): { claim: Claim; fault?: string } {
  const parsed = entrySchema.safeParse(entry);
  const fields = parsed.data ?? entrySchema.parse({});
  const severity = severityNamed(fields.severity || 'warning');
  const claim: Claim = {
    file: fields.file,
    line: Number(FIRST_NUMBER.exec(fields.line)?.[0]) || undefined,
    quote: fields.quote,
    severity: severity ?? 'WARNING',
    description: oneLine(fields.description),
    suggestion: oneLine(fields.suggestion) || 'Decide what the quoted text should say',
    rule: fields.rule || undefined,
  };
  if (!parsed.success) return { claim, fault: 'The entry is not a set of keys and values' };
  const lacking = (['file', 'description'] as const).find((key) => !fields[key]);
  if (lacking) return { claim, fault: `The finding has no ${lacking}` };
  if (severity) return { claim };
  return { claim, fault: `The severity ${quote(fields.severity)} is not ISSUE, WARNING or INFO` };
}
