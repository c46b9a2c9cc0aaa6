import { rowsOf, tablesIn } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import { nthCode, type Place, type Problem } from '../../model/finding.js';
import { didYouMean } from '../../text/nearest.js';
import { quote, type Document } from '../../model/spec.js';
import { isUnfilled } from './shapes.js';

/** A row of an ingestion manifest. A blank cell, `--` and a template's slot all read as ''. */
export interface Artifact {
  id: string;
  /** `jira`, `figma`, `confluence`, `google-doc` or `cross-repo`, as stated or as its ID shows. */
  source?: string;
  /** In lower case. */
  status: string;
  reason: string;
  /** The spec's section that it went into, where the manifest has such a column. */
  section: string;
  /** The whole row, with the targets of its links. */
  text: string;
  at: Place;
}

const STATUSES = ['success', 'failed', 'skipped'];
const COLUMNS = {
  id: [/\b(?:id|identifier|key|url)$/i, /^(?:source )?artifacts?\b(?! type)|^source$/i, /name|title/i],
  type: [/\b(?:type|kind|connector)$/i],
  status: [/\bstatus$/i],
  reason: [/reason|error/i, /notes?|details?|message|comment/i],
  section: [/section/i],
};
const NOTHING = /^(?:null|none|n\/a)$/i;
const SOURCES = Object.entries({
  confluence: /confluence|atlassian\.net\/wiki/i,
  figma: /figma/i,
  'google-doc': /google[- .]?(?:docs?|drive)|docs\.google|\bgdoc/i,
  'cross-repo': /cross-repo/i,
  jira: /[Jj]ira|JIRA|\b[A-Z][A-Z\d]{1,9}-\d+\b/,
});
/** A ticket key, a page number, or the key of a Figma file or Google document. */
const KEY = /\b[A-Z][A-Z\d]{1,9}-\d+\b|\b\d{5,20}\b|(?<=\/(?:file|design|proto|d)\/)[\w-]{3,80}/g;

export function sourceOf(text: string): string | undefined {
  return SOURCES.find(([, pattern]) => pattern.test(text))?.[0];
}

/** Whether a text names an artifact: in full, or by the key inside its address. PROJ-12 is not in PROJ-123. */
export function names(text: string, id: string): boolean {
  const lower = text.toLowerCase();
  return [id.replace(/\/$/, ''), ...(id.match(KEY) ?? [])].some((key) => {
    const parts = key ? lower.split(key.toLowerCase()) : [];
    return parts.slice(1).some((after, at) => !/^\w/.test(after) && !/\w$/.test(parts[at]?.slice(-1) ?? ''));
  });
}

/** Whether an artifact goes by a title for people, not by an ID or address. */
export function isDisplayName(id: string): boolean {
  return id.includes(' ') && !/[\d/]/.test(id);
}

export function artifactLabel({ id }: Artifact): string {
  return id ? `Artifact ${quote(id)}` : 'An artifact with no ID';
}

export const artifactsIn = memoize(({ file, outline }: Document): Artifact[] =>
  tablesIn(outline.blocks).flatMap((table) => {
    const column = (patterns: RegExp[]): number =>
      patterns.map((pattern) => table.header.findIndex((name) => pattern.test(name))).find((at) => at >= 0) ??
      -1;
    // A table of totals has a status column too.
    const isTotals = table.header.some((name) => /^(?:count|total)$/i.test(name));
    if (isTotals || (column(COLUMNS.status) < 0 && !table.header.some((name) => /^artifact/i.test(name))))
      return [];
    return rowsOf(table).map(({ cells, lines, line }) => {
      const written = (patterns: RegExp[]): string => cells[column(patterns)] ?? '';
      const cell = (patterns: RegExp[]): string =>
        isUnfilled(written(patterns)) || NOTHING.test(written(patterns)) ? '' : written(patterns);
      return {
        id: cell(COLUMNS.id),
        source: sourceOf(cell(COLUMNS.type)) ?? sourceOf(cell(COLUMNS.id)),
        status: cell(COLUMNS.status)
          .replace(/^[^\p{L}]+(?=\p{L})/u, '')
          .toLowerCase(),
        reason: cell(COLUMNS.reason),
        section: cell(COLUMNS.section),
        text: lines[0]?.raw ?? '',
        at: { file, line },
      };
    });
  }),
);

export function isLeftOut({ status }: Artifact): boolean {
  return status === 'failed' || status === 'skipped';
}

export function invalidStatuses(manifest: Document): Problem[] {
  return artifactsIn(manifest)
    .filter(({ status }) => !STATUSES.includes(status))
    .map((artifact, index) => {
      const { at, status } = artifact;
      const hint = status && didYouMean(status, STATUSES);
      return {
        at,
        code: nthCode('INGM-F10', index),
        description: `${artifactLabel(artifact)} has ${status ? `status ${quote(status)}, which is not allowed` : 'no status'}`,
        suggestion: `${hint ? `${hint} ` : ''}Use success, failed (tried, and went wrong) or skipped (left out on purpose)`,
      };
    });
}
