import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolve, type Part } from '../../src/model/resolve.js';
import { pick } from '../../src/text/pick.js';
import { CannotRun } from '../../src/model/cannot-run.js';

const base = { id: 'base' };
const ids = (features: Part[], chosen: string[], from: Part = base) =>
  resolve({ pick, base: from, features, chosen }).map(({ feature }) => feature.id);

describe('resolving', () => {
  test('follows a chain of implications and records it', () => {
    const features = [{ id: 'a', implies: ['b'] }, { id: 'b', requires: ['c'] }, { id: 'c' }, { id: 'd' }];
    expect(resolve({ pick, base, features, chosen: ['a'] }).map(({ chain }) => chain)).toEqual([
      ['a', 'b', 'c'],
      ['a', 'b'],
      ['a'],
    ]);
  });

  test('adds what the base requires', () => {
    expect(ids([{ id: 'a' }, { id: 'b' }], [], { id: 'base', requires: ['b'] })).toEqual(['b']);
  });

  test('a conflict names both sides, their chains and what to leave out', () => {
    const features = [
      { id: 'a', implies: ['b'] },
      { id: 'b', conflicts: ['d'] },
      { id: 'c', implies: ['d'] },
      { id: 'd' },
    ];
    expect(() => ids(features, ['c', 'a'])).toThrow(
      'b (brought in by a → b) conflicts with d (brought in by c → d); leave out a or c.',
    );
  });

  test('a base can refuse a feature', () => {
    expect(() => ids([{ id: 'a' }], ['a'], { id: 'flat', conflicts: ['a'] })).toThrow(
      'flat conflicts with a; leave out a.',
    );
  });

  test.each([
    ['web_ap', 'Unknown archetype "web_ap". Did you mean web_app?'],
    ['backend', 'Unknown archetype "backend". Did you mean backend_service?'],
    ['constructor', 'Unknown archetype "constructor". Use web_app or backend_service.'],
  ])('the unknown name %s gets advice', (name, message) => {
    expect(() => pick('archetype', name, [{ id: 'web_app' }, { id: 'backend_service' }])).toThrow(message);
  });

  test('case, hyphens and underscores do not matter in a name', () => {
    expect(ids([{ id: 'async_jobs' }], ['Async-Jobs', 'async_jobs'])).toEqual(['async_jobs']);
  });
});

describe('for any features, cycles included', () => {
  const NAMES = [...'abcdefgh'];
  const some = (maxLength: number) => fc.shuffledSubarray(NAMES, { maxLength });
  const offer = (conflicts: fc.Arbitrary<string[]>) =>
    fc.tuple(
      ...NAMES.map((id) =>
        fc.record({ id: fc.constant(id), implies: some(2), requires: some(1), conflicts }),
      ),
    );
  const peaceful = offer(fc.constant([]));
  const quarrelsome = offer(
    fc.oneof({ arbitrary: fc.constant([]), weight: 5 }, { arbitrary: some(1), weight: 1 }),
  );
  const options = { seed: 7, numRuns: 500 };

  const outcome = (features: Part[], chosen: string[]) => {
    try {
      return resolve({ pick, base, features, chosen });
    } catch (error) {
      if (error instanceof CannotRun) return error.message;
      throw error;
    }
  };
  const edges = (part: Part) => [...(part.implies ?? []), ...(part.requires ?? [])];
  /** The algorithm at its plainest: repeat until nothing is added. */
  const fixedPoint = (features: Part[], chosen: string[]): string[] => {
    const next = [
      ...new Set([...chosen, ...features.filter(({ id }) => chosen.includes(id)).flatMap(edges)]),
    ];
    return next.length === chosen.length ? next.sort() : fixedPoint(features, next);
  };

  test('the order and repetition of the chosen features change neither result nor error', () => {
    fc.assert(
      fc.property(quarrelsome, some(4), (features, chosen) => {
        expect(outcome(features, [...chosen.toSorted(), ...chosen])).toEqual(outcome(features, chosen));
      }),
      options,
    );
  });

  test('the result is closed, holds nothing more, and holds nothing twice', () => {
    fc.assert(
      fc.property(peaceful, some(3), (features, chosen) => {
        expect(ids(features, chosen).sort()).toEqual(fixedPoint(features, chosen));
      }),
      options,
    );
  });

  test('every chain starts at a chosen feature and follows stated implications', () => {
    fc.assert(
      fc.property(peaceful, some(3), (features, chosen) => {
        for (const { feature, chain } of resolve({ pick, base, features, chosen })) {
          expect(chosen).toContain(chain[0]);
          expect(chain.at(-1)).toBe(feature.id);
          chain
            .slice(1)
            .forEach((id, step) => expect(edges(pick('feature', chain[step], features))).toContain(id));
        }
      }),
      options,
    );
  });

  test('a choice is refused exactly when two of the features it reaches conflict', () => {
    fc.assert(
      fc.property(quarrelsome, some(3), (features, chosen) => {
        const reached = fixedPoint(features, chosen);
        const clash = features.some(
          ({ id, conflicts }) =>
            reached.includes(id) && conflicts.some((other) => other !== id && reached.includes(other)),
        );
        expect(typeof outcome(features, chosen) === 'string').toBe(clash);
      }),
      options,
    );
  });

  test('outside a cycle, what a feature brings in comes before it', () => {
    fc.assert(
      fc.property(peaceful, some(3), (features, chosen) => {
        const order = ids(features, chosen);
        for (const feature of features.filter(({ id }) => order.includes(id))) {
          for (const needed of edges(feature).filter(
            (id) => !fixedPoint(features, [id]).includes(feature.id),
          )) {
            expect(order.indexOf(needed)).toBeLessThan(order.indexOf(feature.id));
          }
        }
      }),
      options,
    );
  });

  test('a ring of implications ends, with every feature once', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(NAMES, { minLength: 1 }), (ring) => {
        const features = ring.map((id, index) => ({ id, implies: [ring[(index + 1) % ring.length]] }));
        expect(ids(features, [ring[0]]).sort()).toEqual(ring.toSorted());
      }),
      options,
    );
  });
});
