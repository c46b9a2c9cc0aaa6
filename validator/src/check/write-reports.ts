import { formatNamed } from '../formats/index.js';
import { linesIn } from '../markdown/outline.js';
import { countOf, type Report } from '../model/finding.js';
import { nameOf, pathIn } from '../model/paths.js';
import type { Spec } from '../model/spec.js';
import { buildReport, summarise } from '../report/build.js';
import { renderMarkdown } from '../report/markdown/report.js';
import { languageOf, type Language } from '../report/markdown/wording.js';
import { appliesTo } from '../rules/rule.js';
import { writeTogether } from '../workspace/write-together.js';
import { techspecReport } from './techspec-report.js';
import type { Checked } from './validate.js';

export function reportLanguage(checked: readonly Checked[], asked?: Language): Language {
  const documents = checked.flatMap(({ specs }) => specs.flatMap((spec) => spec.documents));
  const text = documents.flatMap(({ outline }) => linesIn(outline.blocks).map((line) => line.text));
  return asked ?? checked[0]?.project.config.lang ?? languageOf(text.join(''));
}

/** Reports name files from the project's root, so that they read the same wherever the command ran. */
function reportOn(spec: Spec, { project, findings }: Checked): Report {
  const own = new Map(spec.documents.map(({ file }) => [project.workspace.display(file), file]));
  const rooted = findings.flatMap((finding) => {
    const file = own.get(finding.file);
    return file ? { ...finding, file, location: `${file}:${finding.line}` } : [];
  });
  return buildReport([summarise(spec, (path) => path)], rooted);
}

async function filesFor(spec: Spec, checked: Checked, language: Language): Promise<[string, string][]> {
  const { project } = checked;
  const report = reportOn(spec, checked);
  const name = nameOf(spec.path);
  const place = formatNamed(spec.format).report;
  if (place === 'techspec') {
    const path = `.claude/feature-state/${name.replace(/^prd-/, '')}/techspec-validation.md`;
    return [[path, await techspecReport(spec, project, report, language)]];
  }
  // In the other layouts, a report among the spec's files would be read as one of them or by another tool.
  const folder =
    place === 'beside' ? spec.path : pathIn('.specgraph/reports', spec.path.replace(/\.md$/i, ''));
  const path = pathIn(folder, 'inspection-report.md');
  const result = {
    project_path: spec.path,
    project_name: name,
    critical_count: countOf(report.findings, 'ISSUE'),
    warning_count: countOf(report.findings, 'WARNING'),
    info_count: countOf(report.findings, 'INFO'),
    report_path: path,
    timestamp: new Date().toISOString(),
  };
  return [
    [path, renderMarkdown(report, language)],
    [pathIn(folder, '.inspection_result.json'), `${JSON.stringify(result, null, 2)}\n`],
  ];
}

/** Saves a report for each written spec, and gives the paths as output shows them. */
export async function writeReports(all: readonly Checked[], asked?: Language): Promise<string[]> {
  const written: string[] = [];
  for (const checked of all) {
    const { workspace } = checked.project;
    const files = new Map<string, string>();
    for (const spec of checked.specs.filter(({ format }) => appliesTo({}, format))) {
      const language = reportLanguage([{ ...checked, specs: [spec] }], asked);
      for (const [file, text] of await filesFor(spec, checked, language)) files.set(file, text);
    }
    await writeTogether(workspace, files);
    written.push(...[...files.keys()].map(workspace.display));
  }
  return written;
}
