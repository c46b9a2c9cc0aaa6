import { INDEX_FILE, isMap, placeOf } from '../../formats/capabilities/capability.js';
import type { Capability, IndexPage, IndexRow } from '../../formats/capabilities/capability.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { speller } from '../../text/nearest.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { isPartial, quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { markdownExample } from './examples.js';

type Domains = Map<string, Capability[]>;

const rowsIn = (page: IndexPage, lists: string): IndexRow[] =>
  page.tables.flatMap((table) => (table.lists === lists ? table.rows : []));

function* wrongCell(page: IndexPage, row: IndexRow, column: string, actual: string): Iterable<Problem> {
  const stated = row.cells[column];
  const isCount = /^\d+$/.test(actual);
  if (!stated || !actual || stated.toLowerCase() === actual || (isCount && !/^\d+$/.test(stated))) return;
  // A cell is told from the same text earlier in the row by the cell before it.
  const columns = Object.keys(row.cells);
  const before = row.cells[columns[columns.indexOf(column) - 1] ?? ''];
  yield {
    at: { file: page.file, line: row.line },
    description: isCount
      ? `The index counts ${stated} under ${quote(column)} for ${row.name}, but there ${actual === '1' ? 'is' : 'are'} ${actual}`
      : `The index gives the ${column} of ${row.name} as ${quote(stated)}, but its entry says ${quote(actual)}`,
    suggestion: `Change it to ${actual}`,
    fix: { after: before || undefined, find: ` ${stated} `, replace: ` ${actual} ` },
  };
}

function* checkEntries(page: IndexPage, entries: Capability[]): Iterable<Problem> {
  const unlisted = new Map(entries.map((entry) => [nameOf(entry.id), entry]));
  const byName = new Map([...entries.map((entry) => [entry.title, entry] as const), ...unlisted]);
  const strays: IndexRow[] = [];
  for (const row of rowsIn(page, 'capabilities')) {
    const entry = byName.get(row.name);
    // A link into another folder is a cross-reference, not a row of this domain.
    if (!entry && row.name.includes('/')) continue;
    if (!entry || !unlisted.delete(nameOf(entry.id))) strays.push(row);
    else if (!entry.partial) {
      yield* wrongCell(page, row, 'type', entry.type);
      yield* wrongCell(page, row, 'status', entry.status);
      yield* wrongCell(page, row, 'features', String(entry.features.length));
    }
  }
  const { didYouMean } = speller();
  for (const { name, line } of strays) {
    yield {
      at: { file: page.file, line },
      description: `The index lists ${name}${byName.has(name) ? ' twice' : ', which has no entry'}`,
      suggestion: didYouMean(name, unlisted.keys()) ?? 'Remove the row',
    };
  }
  for (const entry of unlisted.values()) {
    yield {
      at: placeOf(entry, 'title'),
      description: `Capability "${entry.id}" is missing from the index of its domain`,
      suggestion: `Add a row for it to ${pathIn(page.domain, INDEX_FILE)}`,
    };
  }
}

function* checkDomains(root: IndexPage, domains: Domains, indexed: Set<string>): Iterable<Problem> {
  const rows = rowsIn(root, 'domains');
  const { didYouMean } = speller();
  for (const row of rows) {
    if (domains.has(row.name) || indexed.has(row.name)) {
      yield* wrongCell(root, row, 'capabilities', String(domains.get(row.name)?.length ?? 0));
    } else {
      yield {
        at: { file: root.file, line: row.line },
        description: `The index lists the domain ${row.name}, which does not exist`,
        suggestion: didYouMean(row.name, domains.keys()) ?? 'Remove the row',
      };
    }
  }
  const listed = new Set(rows.map(({ name }) => name));
  for (const domain of [...domains.keys()].filter((name) => name && !listed.has(name))) {
    yield {
      at: { file: root.file, line: root.tables[0]?.line ?? 1 },
      description: `The domain ${domain} is missing from the Domain Map`,
      suggestion: 'Add a row for it',
    };
  }
}

export const staleCapabilityIndex = defineRule({
  name: 'stale-capability-index',
  severity: 'WARNING',
  formats: ['capabilities'],
  why: 'Agents read the index and not the entries, so what it gets wrong they get wrong.',
  examples: { pass: markdownExample('type: core', 1), fail: markdownExample('type: core', 3) },
  reports: ['CLAUDE.md:3 The index counts 3 under "capabilities" for account, but there is 1'],
  *check({ spec }) {
    if (!isMap(spec)) return;
    const entries = spec.capabilities.filter(({ store }) => store === 'markdown');
    const domains = groupBy(entries, ({ id }) => folderOf(id));
    const indexed = new Set(spec.indexes.map(({ domain }) => domain));
    const unread = new Set(spec.documents.filter(isPartial).map(({ file }) => file));
    for (const page of spec.indexes.filter(({ file }) => !unread.has(file))) {
      if (spec.store === 'yaml' && !entries.length) return;
      yield* checkEntries(page, domains.get(page.domain) ?? []);
      if (!page.domain) yield* checkDomains(page, domains, indexed);
    }
    for (const [domain, [first]] of new Map([['', entries], ...domains])) {
      if (!first || indexed.has(domain)) continue;
      yield {
        at: placeOf(first, 'title'),
        description: `${domain ? `The domain ${domain}` : 'The map'} has no index`,
        suggestion: `Run \`specgraph capabilities update ${first.id} --note "Indexed"\` to write ${pathIn(domain, INDEX_FILE)}`,
      };
    }
  },
});
