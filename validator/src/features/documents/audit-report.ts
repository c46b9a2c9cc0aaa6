import type { Problem, Report } from '../../model/finding.js';
import { buildReport, toFinding, type Unnumbered } from '../../report/build.js';
import type { Audit } from './audit.js';
import type { Sighting } from './find.js';
import { outlinePath } from './outline.js';
import { toList, type DocumentList, type SelectedDocument } from './select.js';
import type { Suggested } from './suggest.js';

export type AuditedDocument = DocumentList['documents'][number] & {
  status: 'found' | 'unfinished' | 'missing';
  found: Omit<Sighting, 'gap'> | null;
};

/** The usual report, with the list of documents and what the repository suggests. */
export interface AuditReport extends Report, Omit<DocumentList, 'documents'> {
  guessed: boolean;
  suggested: Audit['suggested'];
  documents: AuditedDocument[];
}

const GAPS = {
  empty: 'an empty page',
  outline: 'an outline with parts left to fill in',
  unreadable: 'a file that cannot be read',
} as const;

function problemWith(
  document: SelectedDocument,
  sighting: Sighting | undefined,
  folder: string,
): [rule: string, Problem] | undefined {
  const { title, priority, feature, promptSnippet: suggestion } = document;
  if (!sighting) {
    const description = `Found no ${title} (${priority}${feature ? `, for ${feature}` : ''})`;
    return [
      'missing-document',
      { at: { file: outlinePath(document, folder), line: 1 }, description, suggestion },
    ];
  }
  if (!sighting.gap) return undefined;
  const description = `For the ${title}, found only ${GAPS[sighting.gap]}`;
  const advice = sighting.gap === 'unreadable' ? 'Run `specgraph validate` on it to see why' : suggestion;
  return ['unfinished-document', { at: sighting, description, suggestion: advice }];
}

/** A missing document is reported at the path that its outline would get in `folder`. */
export function auditReport(
  { selection, isGuessed, suggested, sightings }: Audit,
  folder: string,
  display: (path: string) => string,
): AuditReport {
  const findings = selection.documents.flatMap((document): Unnumbered[] => {
    const [rule, problem] = problemWith(document, sightings.get(document.id), folder) ?? [];
    // The document may exist under a name that we do not know, so this is never an ISSUE.
    const severity = document.priority === 'P2' ? 'INFO' : 'WARNING';
    return rule && problem ? [toFinding(rule, severity, problem, display(problem.at.file))] : [];
  });
  const shown = ({ id, evidence }: Suggested): Suggested => ({
    id,
    evidence: evidence && { ...evidence, file: display(evidence.file) },
  });
  const { archetype, features, documents } = toList(selection);
  return {
    ...buildReport([], findings),
    archetype,
    features,
    guessed: isGuessed,
    suggested: { archetypes: suggested.archetypes.map(shown), features: suggested.features.map(shown) },
    documents: documents.map((document) => {
      const sighting = sightings.get(document.id);
      if (!sighting) return { ...document, status: 'missing', found: null };
      const found = { file: display(sighting.file), line: sighting.line, by: sighting.by };
      return { ...document, status: sighting.gap ? 'unfinished' : 'found', found };
    }),
  };
}
