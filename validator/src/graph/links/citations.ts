import { citationReader, membersOf } from '../../formats/ids.js';
import { groupBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import { literally } from '../../text/pattern.js';
import { wordsOf } from '../../text/words.js';
import type { SketchedNode } from '../sketch.js';

type Citable = Pick<SketchedNode, 'item' | 'kind' | 'layer' | 'title'>;

/** An ID or a name found in code, with each item that it could mean. */
export interface Cited<Node = SketchedNode> {
  id: string;
  candidates: Node[];
  /** It may be chance: a short ID such as `S3`, or a test that has a scenario's name. */
  inferred: boolean;
}

export interface CitationFinder<Node = SketchedNode> {
  /** A cheap look at a whole file, to skip parsing it. */
  mayCite(text: string, isTest: boolean): boolean;
  inComment(text: string): Cited<Node>[];
  inTestName(name: string): Cited<Node>[];
}

const PREFIXED_ID = /^[A-Z][A-Z-]*\d[\w.-]*$/;
const NUMBERED_ID = /^\d/;
/** `T1` is also a type parameter, and `S3` a product. */
const SHORT_ID = /^[A-Z]-?\d{1,2}$/;
const NUMBER = /\d+(?:\.\d+){0,3}(?:\.?[A-Za-z](?![A-Za-z]))?/;
/** `Requirements: 1.1, 2.3`, `Req 4.2`, `要件1.1`, `Task 2.1`. */
const NUMBERED =
  /(?:\b(?:requirements?|reqs?|(task)s?)|要件|需求|(タスク|任务))[*:：.# ]{0,5}(\d[\d.]{0,12}[a-z]?\b(?:(?:[,;、–-] ?|,? (?:and|&) )\d[\d.]{0,12}[a-z]?\b){0,50})/gi;
/** `Scenario: Empty report`, for items that have a name and no number. */
const NAMED = /\b(?:Requirement|Scenario): *(\S.{0,200})/;
/** `test_fr_001_x` and `TestFR001`, where a hyphen cannot be written. */
const IN_IDENTIFIER = /(?:(?<=_)([A-Za-z]{1,5})|(?<=[a-z])([A-Z]{1,5}))_?(\d{1,5})(?![a-z\d])/g;
const TEST_FUNCTION = /\b[Tt]est\w{0,200}\d/;
const TEST_WORDS = /^(?:(?:test|it|should|scenario|requirement) )+/;
const FEWEST_WORDS = 3;

const numbersIn = citationReader(NUMBER);

const nameKey = (text: string): string => wordsOf(text).join(' ').replace(TEST_WORDS, '');

/** Matches the IDs that look like one of these, with any number and with or without the first hyphen. */
export function patternLike(ids: readonly string[]): RegExp | undefined {
  const shapes = ids.map((id) =>
    literally(id)
      .replace(/^([A-Z]+)-?(?=\d)/, '$1-?')
      .replace(/\d+/g, '\\d+'),
  );
  const longestFirst = [...new Set(shapes)].sort((a, b) => b.length - a.length);
  return ids.length ? new RegExp(longestFirst.join('|')) : undefined;
}

export function citationFinder<Node extends Citable>(nodes: readonly Node[]): CitationFinder<Node> {
  const idOf = (node: Node): string => node.item?.id ?? '';
  const citable = nodes.filter(({ item, layer }) => item && layer !== 'group');
  const prefixed = citable.filter((node) => PREFIXED_ID.test(idOf(node)));
  const numbered = citable.filter((node) => NUMBERED_ID.test(idOf(node)));
  const named = citable.filter(
    (node) =>
      (node.kind === 'requirement' || node.kind === 'scenario') && ['', node.title].includes(idOf(node)),
  );
  const byId = groupBy([...prefixed, ...numbered], (node) => idKey(idOf(node)));
  const byName = groupBy(named, ({ title }) => nameKey(title));
  const prefixedIds = [...new Set(prefixed.map(idOf))];
  const numberedIds = [...new Set(numbered.map(idOf))];
  const pattern = patternLike(prefixedIds);
  const idsIn = pattern ? citationReader(pattern) : () => [];

  function byPrefix(id: string): Cited<Node> {
    const all = byId.get(idKey(id)) ?? [];
    const isShort = SHORT_ID.test(id);
    return { id, candidates: isShort ? all.filter((node) => idOf(node) === id) : all, inferred: isShort };
  }

  function byNumber([, task, otherTask, list = '']: RegExpMatchArray): Cited<Node>[] {
    const isTask = Boolean(task ?? otherTask);
    return (
      numbersIn(list)
        .flatMap((citation) => membersOf(citation, numberedIds))
        // Code that handles tasks calls its sample data "Task 1".
        .filter((id) => !isTask || id.includes('.'))
        .map((id) => ({
          id: `${isTask ? 'Task' : 'Requirement'} ${id}`,
          candidates: (byId.get(idKey(id)) ?? []).filter(
            ({ layer }) => layer === (isTask ? 'task' : 'requirement'),
          ),
          inferred: false,
        }))
    );
  }

  function inComment(text: string): Cited<Node>[] {
    const name = NAMED.exec(text)?.[1];
    return [
      ...idsIn(text)
        .flatMap((citation) => membersOf(citation, prefixedIds))
        .map(byPrefix),
      ...[...text.matchAll(NUMBERED)].flatMap(byNumber),
      ...(name ? [{ id: name, candidates: byName.get(nameKey(name)) ?? [], inferred: false }] : []),
    ].filter(({ candidates }) => candidates.length);
  }

  function inTestName(name: string): Cited<Node>[] {
    const words = nameKey(name);
    const spelt = /^[\w.]+$/.test(name) ? [...name.matchAll(IN_IDENTIFIER)] : [];
    const guesses = [
      ...spelt.map(([, lower, upper, number]) =>
        byPrefix(`${(lower ?? upper ?? '').toUpperCase()}${number}`),
      ),
      ...(words.split(' ').length < FEWEST_WORDS
        ? []
        : [{ id: name, candidates: byName.get(words) ?? [], inferred: true }]),
    ];
    return [...inComment(name), ...guesses.filter(({ candidates }) => candidates.length)];
  }

  return {
    inComment,
    inTestName,
    mayCite: (text, isTest) =>
      (isTest && named.length > 0) ||
      (named.length > 0 && NAMED.test(text)) ||
      (numbered.length > 0 && text.search(NUMBERED) >= 0) ||
      (pattern !== undefined && (pattern.test(text) || TEST_FUNCTION.test(text))),
  };
}
