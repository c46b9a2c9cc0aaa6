import { rowsOf, tablesIn, walk } from '../../markdown/outline.js';
import type { Outline, Row, Table } from '../../model/outline.js';
import { oneLine, type IndexPage, type IndexRow, type IndexTable } from './capability.js';

/** `(login.md)` or `(./login.md#top)`. */
const ENTRY_LINK = /\]\(<?(?:\.\/)?([^()<>#]{1,300})\.md(?:#[^()]{0,200})?>?\)/;
/** `(account/CLAUDE.md)` or `(account/)`. */
const DOMAIN_LINK = /\]\(<?(?:\.\/)?([^()<>#]{1,300})\/(?:CLAUDE\.md)?>?\)/;

function kindOf(columns: string[]): IndexTable['lists'] | undefined {
  if (columns[0] === 'date') return 'recent';
  if (columns[0] === 'domain' && !columns.includes('capability')) return 'domains';
  return columns.includes('capability') ? 'capabilities' : undefined;
}

function decoded(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

function toRow(row: Row, columns: string[], lists: IndexTable['lists']): IndexRow {
  const cells = Object.fromEntries(columns.map((column, at) => [column, row.cells[at] ?? '']));
  const linked = (lists === 'domains' ? DOMAIN_LINK : ENTRY_LINK).exec(row.lines[0]?.raw ?? '')?.[1];
  const named = (lists === 'domains' ? cells.domain?.replace(/\/$/, '') : cells.capability) ?? '';
  return { line: row.line, name: linked === undefined ? named : decoded(linked), cells };
}

function toTable(table: Table): IndexTable[] {
  const columns = table.header.map((heading) => heading.toLowerCase());
  const lists = kindOf(columns);
  if (!lists) return [];
  const rows = rowsOf(table).map((row) => toRow(row, columns, lists));
  const endLine = rows.at(-1)?.line ?? table.line + 1;
  return [{ lists, line: table.line, endLine, columns, rows }];
}

export function indexPageOf(file: string, domain: string, { blocks }: Outline): IndexPage {
  const description = walk(blocks).find((block) => block.kind === 'prose' && !block.quoted)?.text ?? '';
  return { file, domain, description: oneLine(description), tables: tablesIn(blocks).flatMap(toTable) };
}

export function tableOf(page: IndexPage | undefined, lists: IndexTable['lists']): IndexTable | undefined {
  return page?.tables.find((table) => table.lists === lists);
}
