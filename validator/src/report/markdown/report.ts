import { countOf, SEVERITIES, type CarriedRow, type Finding, type Report } from '../../model/finding.js';
import { JAPANESE } from './japanese.js';
import { bullets, code, heading, list, paragraph, strong, table, toMarkdown, type Node } from './nodes.js';
import { WORDING, type Language, type Wording } from './wording.js';

export function findingList(findings: readonly Finding[], language: Language): Node {
  const words = WORDING[language];
  if (!findings.length) return paragraph(words.none);
  return list(
    findings.map(({ id, rule, location, description, suggestion, source, quote, places = [] }) => {
      const translated = language === 'ja' && source !== 'model' ? JAPANESE[rule] : undefined;
      return [
        paragraph(code(location), ` ${translated?.[0] ?? description} (${id}${source ? `, ${source}` : ''})`),
        bullets([
          ...(quote ? [`${words.quote}: ${quote}`] : []),
          `${words.fix}: ${translated?.[1] ?? suggestion}`,
          ...(translated ? [`${words.detail}: ${description}. ${suggestion}`] : []),
          ...places.map((place) => `${place.location}: ${place.description}`),
        ]),
      ];
    }),
  );
}

export function carriedTable(rows: readonly CarriedRow[], words: Wording): Node {
  if (!rows.length) return paragraph(words.none);
  return table(
    words.carried,
    rows.map(({ id, title, status, location, section, into }) => [
      id,
      title,
      status,
      [section, location ?? into].filter(Boolean).join(', '),
    ]),
  );
}

export function renderMarkdown({ verdict, specs, findings }: Report, language: Language): string {
  const words = WORDING[language];
  const counts = SEVERITIES.map((severity) => `${words.severities[severity]} ${countOf(findings, severity)}`);
  return toMarkdown([
    heading(1, words.title),
    paragraph(strong(`${words.verdict}: ${words.verdicts[verdict]}`), ` (${counts.join(', ')})`),
    table(
      words.specs,
      specs.map(({ path, format, metrics }) => [
        path,
        format,
        String(metrics.requirements),
        `${metrics.tasksDone}/${metrics.tasks}`,
      ]),
    ),
    ...SEVERITIES.filter((severity) => countOf(findings, severity)).flatMap((severity) => [
      heading(2, words.severities[severity]),
      findingList(
        findings.filter((finding) => finding.severity === severity),
        language,
      ),
    ]),
    ...specs.flatMap((spec) =>
      (['context', 'coverage'] as const).flatMap((name) =>
        spec[name]?.length
          ? [heading(2, `${words[name]}: ${spec.path}`), carriedTable(spec[name], words)]
          : [],
      ),
    ),
  ]);
}
