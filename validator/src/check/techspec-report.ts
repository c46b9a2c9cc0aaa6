import type { Project } from '../project/project.js';
import type { Place, Report } from '../model/finding.js';
import { isPartial, type Spec } from '../model/spec.js';
import {
  bullets,
  heading,
  paragraph,
  strong,
  table,
  toMarkdown,
  type Node,
} from '../report/markdown/nodes.js';
import { carriedTable, findingList } from '../report/markdown/report.js';
import { WORDING, type Language, type Wording } from '../report/markdown/wording.js';
import { breakingChanges } from '../rules/grounding/breaking-changes.js';
import { dependencyCheck } from '../rules/grounding/dependency-check.js';
import { filePathCheck } from '../rules/grounding/path-check.js';

const RULES_OF: Record<keyof Wording['checks'], string[]> = {
  paths: ['missing-path', 'done-but-missing', 'no-code-yet'],
  types: ['unknown-type', 'field-mismatch', 'unknown-field', 'no-code-yet'],
  breaking: ['missing-migration', 'no-code-yet'],
  packages: ['undeclared-package', 'no-code-yet'],
  coverage: ['uncovered-requirement'],
};

/** The report on a PRD and its tech spec, with the tables that feature-marker's users know. */
export async function techspecReport(
  spec: Spec,
  project: Project,
  report: Report,
  language: Language,
): Promise<string> {
  const words = WORDING[language];
  const { findings, verdict, specs } = report;
  const place = (at: Place | undefined): string => (at ? `${at.file}:${at.line}` : '-');
  const part = (title: string, columns: string[], rows: string[][]): Node[] => [
    heading(2, title),
    rows.length ? table(columns, rows) : paragraph(words.none),
  ];
  // Object.keys forgets the type of the keys.
  const checks = Object.keys(RULES_OF) as (keyof typeof RULES_OF)[];
  const wasRead = spec.documents.some(({ role }) => role === 'design') && !spec.documents.some(isPartial);
  const passed = checks.filter(
    (name) => wasRead && !findings.some(({ rule }) => RULES_OF[name].includes(rule)),
  );
  const [paths, packages] = [await filePathCheck(spec, project), await dependencyCheck(spec, project)];
  return toMarkdown([
    heading(1, words.techspec),
    heading(2, words.passed),
    passed.length ? bullets(passed.map((name) => words.checks[name])) : paragraph(words.none),
    heading(2, words.warnings),
    findingList(
      findings.filter(({ severity }) => severity !== 'ISSUE'),
      language,
    ),
    heading(2, words.blockers),
    findingList(
      findings.filter(({ severity }) => severity === 'ISSUE'),
      language,
    ),
    ...part(
      words.paths,
      words.pathColumns,
      paths.map(({ path, status, actual }) => [path, status, actual ?? '']),
    ),
    heading(2, words.coverage),
    carriedTable(specs[0]?.coverage ?? [], words),
    ...part(
      words.breaking,
      words.breakingColumns,
      breakingChanges(spec).map(({ text, at, plan }) => [text, place(at), place(plan)]),
    ),
    ...part(
      words.packages,
      words.packageColumns,
      packages.map(({ name, at, declaredIn }) => [name, place(at), declaredIn ?? '-']),
    ),
    heading(2, words.verdict),
    paragraph(strong(words.verdicts[verdict])),
  ]);
}
