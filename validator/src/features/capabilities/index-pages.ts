// Keeps the tables of the markdown store's index pages in step with its entries.
import {
  INDEX_FILE,
  oneLine,
  type Capability,
  type IndexTable,
} from '../../formats/capabilities/capability.js';
import { indexPageOf, tableOf } from '../../formats/capabilities/index-page.js';
import { asProse, escapeHtml } from '../../formats/knowledge/escapes.js';
import { parseMarkdown } from '../../markdown/parse.js';
import { CannotRun } from '../../model/cannot-run.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { today } from '../../model/today.js';

const RECENT_ROWS = 5;
const TABLES: Record<IndexTable['lists'], { title: string; columns: string[] }> = {
  domains: { title: 'Domain Map', columns: ['Domain', 'Path', 'Capabilities', 'Last Updated'] },
  recent: {
    title: `Recently Updated (last ${RECENT_ROWS})`,
    columns: ['Date', 'Domain', 'Capability', 'Change'],
  },
  capabilities: { title: 'Capabilities', columns: ['Capability', 'Type', 'Status', 'Tags', 'Features'] },
};

type Cells = Record<string, string>;

const cellText = (text: string): string => escapeHtml(oneLine(text)).replace(/(\\*)\|/g, '$1$1\\|');
const rowText = (cells: readonly string[]): string => `| ${cells.map(cellText).join(' | ')} |`;

function emptyTable(lists: IndexTable['lists']): string {
  const { title, columns } = TABLES[lists];
  return `\n## ${title}\n\n${rowText(columns)}\n${rowText(columns.map(() => '---'))}\n`;
}

export const ROOT_PAGE = `# Project Capabilities\n\n> Ask with \`specgraph capabilities search\`; do not read the whole folder.\n${emptyTable('domains')}${emptyTable('recent')}`;

export const domainPage = (domain: string, description = ''): string =>
  `# ${domain} — Capability Domain\n${description && `\n${asProse(description)}\n`}${emptyTable('capabilities')}`;

/** Gives `change` the page's lines and one of its tables, which is added if it is not there. */
async function inTable(
  text: string,
  lists: IndexTable['lists'],
  change: (lines: string[], table: IndexTable) => string[],
): Promise<string> {
  for (const page of [text, `${text.trimEnd()}\n${emptyTable(lists)}`]) {
    const table = tableOf(indexPageOf('', '', await parseMarkdown(page)), lists);
    if (table) return change(page.split('\n'), table).join('\n');
  }
  throw new CannotRun(
    `An ${INDEX_FILE} in the map cannot be read; \`specgraph capabilities validate\` says why.`,
  );
}

/** Sets `changed` in the row of that name, or adds a row of `all`. With no cells, removes the row. */
export function withRow(
  text: string,
  lists: 'domains' | 'capabilities',
  name: string,
  cells?: { all: Cells; changed: string[] },
): Promise<string> {
  return inTable(text, lists, (lines, { rows, columns, endLine }) => {
    const row = rows.find((each) => each.name === name);
    if (!cells) return row ? lines.toSpliced(row.line - 1, 1) : lines;
    if (!row) return lines.toSpliced(endLine, 0, rowText(columns.map((column) => cells.all[column] ?? '')));
    const line = lines[row.line - 1] ?? '';
    const parts = line.split(/(?<!\\)\|/);
    for (const column of cells.changed.filter(
      (each) => columns.includes(each) && row.cells[each] !== cells.all[each],
    ))
      parts[columns.indexOf(column) + Number(line.trimStart().startsWith('|'))] =
        ` ${cellText(cells.all[column] ?? '')} `;
    return lines.with(row.line - 1, parts.join('|'));
  });
}

export function entryCells({ id, type, status, tags, features }: Capability): Cells {
  const slug = nameOf(id);
  return {
    capability: `[${slug}](${slug.replaceAll(' ', '%20')}.md)`,
    type,
    status,
    tags: tags.join(', '),
    features: String(features.length),
  };
}

export function withDomainCount(root: string, domain: string, count: number): Promise<string> {
  const all = {
    domain,
    path: `[${domain}/](${domain}/${INDEX_FILE})`,
    capabilities: String(count),
    'last updated': today(),
  };
  return withRow(root, 'domains', domain, { all, changed: ['capabilities', 'last updated'] });
}

export function withRecent(root: string, id: string, change: string): Promise<string> {
  const cells: Cells = { date: today(), domain: folderOf(id), capability: nameOf(id), change };
  return inTable(root, 'recent', (lines, { line, rows, columns }) => {
    const kept = rows.slice(0, RECENT_ROWS - 1).map((row) => lines[row.line - 1] ?? '');
    return lines.toSpliced(
      line + 1,
      rows.length,
      rowText(columns.map((column) => cells[column] ?? '')),
      ...kept,
    );
  });
}
