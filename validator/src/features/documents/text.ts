import { listOf, plural } from '../../model/phrases.js';
import { columns, safe, type Paint } from '../../report/terminal.js';
import { renderText } from '../../report/text.js';
import type { AuditedDocument, AuditReport } from './audit-report.js';
import { commandFor, originOf, type DocumentList } from './select.js';
import type { ArchetypeList } from './standard-docs.js';
import type { Suggested } from './suggest.js';

const indented = (line: string): string => `  ${line}`;

function heading({ archetype, features }: Omit<DocumentList, 'documents'>): string {
  return features.length ? `${archetype} with ${listOf(features.map(({ id }) => id))}` : archetype;
}

export function archetypesText({ archetypes }: ArchetypeList, paint: Paint): string[] {
  return [
    ...archetypes.flatMap(({ id, name, description, features }) => [
      `${paint('bold', id)}  ${safe([name, description].filter(Boolean).join('. '))}`,
      indented(`features: ${features.map((feature) => feature.id).join(', ') || 'none'}`),
    ]),
    '',
    'Run `specgraph docs <archetype> --features a,b` for its documents, or `specgraph docs --audit` to check this project.',
  ];
}

/** `offered` are the features of the list's archetype. */
export function documentsText(
  list: DocumentList,
  offered: ArchetypeList['archetypes'][number]['features'],
  paint: Paint,
): string[] {
  const others = offered
    .filter(({ id }) => !list.features.some((feature) => feature.id === id))
    .map(({ id, description, implies, conflictsWith }) => {
      const ties = [
        implies.length && `implies ${listOf(implies)}`,
        conflictsWith.length && `not with ${listOf(conflictsWith, 'or')}`,
      ];
      return [id, [description, ...ties].filter(Boolean).join('; ')];
    });
  return [
    paint('bold', `${heading(list)}: ${plural(list.documents.length, 'document')}`),
    ...list.documents.flatMap((document) => [
      '',
      `${document.priority}  ${paint('bold', safe(document.title))}  ${paint('dim', safe(`${document.id}, ${document.category}, from ${originOf(document, list)}`))}`,
      `    Without it: ${safe(document.rationale)}`,
      `    Prompt: ${safe(document.promptSnippet)}`,
    ]),
    ...(others.length ? ['', 'Other features:', ...columns(others).map(indented)] : []),
  ];
}

function because({ id, evidence }: Suggested): string {
  if (!evidence) return `${id} (defined by this project)`;
  return `${id} (${evidence.dependency ? `${evidence.dependency} in ` : ''}${evidence.file})`;
}

function suggestionLines(report: AuditReport): string[] {
  const { archetype, features, guessed, suggested } = report;
  const audited = suggested.archetypes.filter(({ id }) => id === archetype);
  const others = suggested.archetypes.filter(({ id }) => id !== archetype);
  const unchosen = suggested.features.filter(({ id }) => !features.some((feature) => feature.id === id));
  const line = (label: string, entries: Suggested[]): string[] =>
    entries.length ? [safe(`${label} ${listOf(entries.map(because))}.`)] : [];
  return [
    ...line('Suggested by the repository:', guessed ? [...audited, ...suggested.features] : []),
    ...line('It also shows signs of the features', unchosen),
    ...line('It also shows signs of being', others),
    ...(guessed ? [`To choose yourself, edit: ${commandFor(report)} --audit`] : []),
  ];
}

function statusRow({ status, priority, title, found }: AuditedDocument): string[] {
  const place = found && `${found.file}${found.line > 1 ? `:${found.line}` : ''} (by ${found.by})`;
  return [status, priority, title, place ?? ''];
}

/** What was audited and why, then a line for each document. */
function auditSummary(report: AuditReport, paint: Paint): string[] {
  const found = report.documents.filter(({ status }) => status === 'found').length;
  return [
    paint('bold', `${heading(report)}: ${found} of ${plural(report.documents.length, 'document')} found`),
    ...suggestionLines(report),
    '',
    ...columns(report.documents.map(statusRow)).map(indented),
    '',
  ];
}

export function auditText(report: AuditReport, paint: Paint): string[] {
  const lacksAny = report.documents.some(({ status }) => status === 'missing');
  return [
    ...auditSummary(report, paint),
    renderText(report, { verbose: true, paint }),
    ...(lacksAny ? [`To start outlines for the missing ones: ${commandFor(report)} --write`] : []),
  ];
}

export function writtenText(report: AuditReport, created: readonly string[], paint: Paint): string[] {
  return [
    ...auditSummary(report, paint),
    created.length
      ? `Created ${plural(created.length, 'outline')}. \`specgraph validate\` reports each [TODO: …] in them until it is filled in.`
      : 'No outline was created.',
  ];
}
