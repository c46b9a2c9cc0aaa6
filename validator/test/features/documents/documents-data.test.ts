import { describe, expect, test } from 'vitest';
import { loadBuiltIn } from '../../../src/features/documents/load.js';
import { selectDocuments } from '../../../src/features/documents/select.js';
import { groupBy } from '../../../src/model/collections.js';
import { openCache } from '../../../src/workspace/cache.js';
import { readOwn } from '../../../src/workspace/installation.js';

// Loading checks every file against its schema, and every ID against what it names.
const { archetypes, documents } = await loadBuiltIn(openCache(false));
const repeated = (values: string[]) =>
  [...groupBy(values, (value) => value)].filter(([, group]) => group.length > 1).map(([value]) => value);

describe('the built-in archetypes', () => {
  test('are the eleven that the manual names', () => {
    expect(archetypes).toHaveLength(11);
    for (const { id } of archetypes) expect(readOwn('docs/required-documents.md')).toContain(`\`${id}\``);
  });

  test('use every document of the library, and there are as many as the manual says', () => {
    const used = archetypes
      .flatMap((archetype) => [archetype, ...archetype.features])
      .flatMap((part) => part.documents);
    expect(new Set(used.map(({ id }) => id))).toEqual(new Set(documents.map(({ id }) => id)));
    expect(documents.length).toBeGreaterThanOrEqual(214);
    expect(readOwn('docs/required-documents.md')).toContain(`${documents.length} documents`);
  });

  test('have no feature that conflicts with what it implies, or that adds nothing', () => {
    for (const archetype of archetypes) {
      for (const { id } of archetype.features) {
        const added = selectDocuments(archetype, [id]).documents.filter(({ feature }) => feature === id);
        expect(added, `${archetype.id} ${id}`).not.toEqual([]);
      }
    }
  });

  test('outrank only archetypes that exist', () => {
    const ids = archetypes.map(({ id }) => id);
    expect(archetypes.flatMap(({ outranks }) => outranks).filter((id) => !ids.includes(id))).toEqual([]);
  });
});

describe('the documents', () => {
  test.each(['id', 'title', 'rationale', 'promptSnippet'])('each have their own %s', (field) => {
    expect(repeated(documents.map((document) => document[field]))).toEqual([]);
  });

  test('share no run of seven words between two rationales or prompts', () => {
    const runs = documents
      .flatMap(({ rationale, promptSnippet }) => [rationale, promptSnippet])
      .flatMap((text) => {
        const words = text.toLowerCase().match(/\w+/g);
        return words.slice(6).map((_, start) => words.slice(start, start + 7).join(' '));
      });
    expect(repeated(runs)).toEqual([]);
  });

  test('each have headings for an outline', () => {
    expect(documents.filter(({ sections }) => sections.length < 2)).toEqual([]);
  });
});
