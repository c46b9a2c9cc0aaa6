// Answers with the record of what they rest on, and how they are stored between runs.
import { memoize } from '../model/collections.js';
import type { Observation } from '../workspace/observe.js';

/** What one query asked itself, and the records of the queries that it called. */
export interface Reads {
  observations: Set<Observation>;
  uses: Set<Reads>;
}

export interface Kept {
  /** The answer, as JSON. */
  json: string;
  reads: Reads;
  /** When a run that saved last needed it, in milliseconds since 1970. */
  usedAt: number;
}

/** Records share much, so each observation and each record is stored once and named by its number. */
export interface Stored {
  observations: [question: string, answer: string][];
  records: [observations: number[], uses: number[]][];
  answers: [question: string, json: string, record: number, usedAt: number][];
}

export const noReads = (): Reads => ({ observations: new Set(), uses: new Set() });

function numberIn<K>(numbers: Map<K, number>, key: K): number {
  const number = numbers.get(key) ?? numbers.size;
  numbers.set(key, number);
  return number;
}

export function toStored(answers: Iterable<[string, Kept]>): Stored {
  const [recordNumbers, observationNumbers] = [new Map<Reads, number>(), new Map<string, number>()];
  const stored: Stored = { observations: [], records: [], answers: [] };
  for (const [question, { json, reads, usedAt }] of answers)
    stored.answers.push([question, json, numberIn(recordNumbers, reads), usedAt]);
  const observationNumber = memoize(({ question, answer }: Observation): number => {
    const number = numberIn(observationNumbers, question + answer);
    stored.observations[number] ??= [question, answer];
    return number;
  });
  // The map grows as it is walked, until it holds every record that an answer leads to.
  for (const { observations, uses } of recordNumbers.keys()) {
    const used = [...uses].filter((each) => each.observations.size + each.uses.size > 0);
    stored.records.push([
      [...observations].map(observationNumber),
      used.map((each) => numberIn(recordNumbers, each)),
    ]);
  }
  return stored;
}

export function fromStored(stored: Stored): Map<string, Kept> {
  const observations = stored.observations.map(([question, answer]) => ({ question, answer }));
  const records = stored.records.map(noReads);
  // The stored form has passed its checksum, so every number names something.
  stored.records.forEach(([own, uses], at) => {
    const reads = records[at] as Reads;
    for (const number of own) reads.observations.add(observations[number] as Observation);
    for (const number of uses) reads.uses.add(records[number] as Reads);
  });
  return new Map(
    stored.answers.map(([question, json, record, usedAt]) => [
      question,
      { json, usedAt, reads: records[record] as Reads },
    ]),
  );
}
