// What a user made of the proposals: which to keep, and how to merge, split and rename them.
import * as z from 'zod';
import { CannotRun } from '../../model/cannot-run.js';
import { quote } from '../../model/spec.js';
import { didYouMean } from '../../text/nearest.js';
import type { Proposal } from './proposals.js';
import { fileNameOf } from './store.js';

const text = z.string().trim().min(1).optional();
const texts = z.array(z.string().trim().min(1)).optional();

export const planSchema = z.strictObject({
  capabilities: z
    .array(
      z.strictObject({
        /** The proposals that it is made of. Several merge; one that is named again is split. */
        from: z.array(z.string()).min(1),
        title: text,
        area: text,
        summary: text,
        intent: text,
        status: z.enum(['planned', 'in-progress', 'implemented']).optional(),
        // Each of these replaces what the proposals have.
        acceptance: texts,
        references: texts,
        spec_refs: texts,
      }),
    )
    .min(1),
});

export type Plan = z.output<typeof planSchema>;
export type Proposed = Proposal & { id: string };

export function proposalNamed(name: string, proposals: readonly Proposed[]): Proposed {
  const found = proposals.find(({ id, slug }) => id === name || slug === name);
  if (found) return found;
  const hint = didYouMean(
    name,
    proposals.flatMap(({ id, slug }) => [id, slug]),
  );
  throw new CannotRun(
    `${quote(name)} is not among the proposals${hint ? `. ${hint}` : '; run `specgraph capabilities backfill` to see them.'}`,
  );
}

const LISTS = ['acceptance', 'references', 'specRefs', 'decisionRefs', 'kbRefs', 'features'] as const;

function merged(first: Proposal, other: Proposal): Proposal {
  const lists = LISTS.map(
    (key) => [key, [...new Set([...(first[key] ?? []), ...(other[key] ?? [])])]] as const,
  );
  return {
    ...first,
    ...Object.fromEntries(lists),
    status: first.status === other.status ? first.status : 'in-progress',
  };
}

export function planned({ capabilities }: Plan, proposals: readonly Proposed[]): Proposal[] {
  return capabilities.map(({ from, spec_refs: specRefs, ...given }) => {
    const parts: Proposal[] = from.map((name) => proposalNamed(name, proposals));
    const whole = { ...parts.reduce(merged), ...given, ...(specRefs && { specRefs }) };
    const slug = given.title ? fileNameOf(given.title) : whole.slug;
    // It remembers what it was made of, so that those are not proposed again.
    const former = parts.flatMap((part) => (part.slug === slug ? [] : part.slug));
    return {
      ...whole,
      slug,
      isBuilt: whole.status === 'implemented',
      features: [...new Set([...(whole.features ?? []), ...former])],
    };
  });
}
