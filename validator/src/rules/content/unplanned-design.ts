import { contractsOf } from '../../formats/design/contracts.js';
import { designItems } from '../../formats/design/items.js';
import { isCarriedOut, stageOf } from '../../graph/stage.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { label, quote, type Item, type Place } from '../../model/spec.js';
import { termsOf } from '../../text/terms.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, everythingIn } from './prose.js';

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]+/gu, '');

/** What a task would call an endpoint: its last fixed segment. */
const segmentOf = (signature: string): string =>
  signature.split(/[/ ]/).findLast((segment) => /^[a-z][a-z_-]*$/i.test(segment)) ?? signature;

const nameInTasks = ({ kind, title }: Item): string =>
  kind === 'endpoint' ? segmentOf(title) : title.replace(/\s*(?:[(:（[]|\s[-–—]\s).*/, '');

/** A type in a code sample is made along with whatever uses it, and needs no task. */
const needsTask = ({ kind, title, blocks: [block] }: Item): boolean =>
  kind === 'entity' ? block?.kind === 'section' && !title.includes(' ') : kind !== 'decision';

/** Tells whether the tasks say a name, or most of its words. */
function namedIn(planned: string): (name: string) => boolean {
  const [letters, words] = [squeezed(planned), new Set(termsOf(planned))];
  return (name) => {
    const terms = termsOf(name);
    return (
      letters.includes(squeezed(name)) || terms.filter((term) => words.has(term)).length * 2 > terms.length
    );
  };
}

const unplanned = (at: Place, name: string, where: string): Problem => ({
  at,
  description: `${name} is in ${where}, but no task names it`,
  suggestion: 'Add a task for it, or name it in the task that builds it',
  cause: {
    description: `{names} are in ${where}, but no task names them`,
    suggestion: 'Add a task for each, or name it in the task that builds it',
    name,
  },
});

export const unplannedDesign = defineRule({
  name: 'unplanned-design',
  severity: 'INFO',
  advises: true,
  needsWholeSpec: true,
  why: 'A part of the design that no task names is left to chance.',
  question: 'Does some task build each component, entity and endpoint of the design?',
  examples: {
    pass: specExample({ design: '## API\nPOST /exports', tasks: '- [ ] T001 Serve POST /exports' }),
    fail: specExample({ design: '## API\nPOST /exports', tasks: '- [ ] T001 Write the CSV' }),
  },
  reports: ['design.md:2 Endpoint "POST /exports" is in the design, but no task names it'],
  async *check({ spec, project }) {
    if (stageOf(spec) !== 'open' || isCarriedOut(spec)) return;
    const planned = documentsOf(spec, ['tasks']).map(everythingIn).join('\n');
    if (!planned) return;
    const isNamed = namedIn(planned);
    for (const item of documentsOf(spec, ['design']).flatMap(designItems).filter(needsTask))
      if (!isNamed(nameInTasks(item))) yield unplanned(item.at, label(item), 'the design');

    for (const { file, subject, endpoints } of await contractsOf(spec, project)) {
      const missing = endpoints.filter(({ signature }) => !isNamed(segmentOf(signature)));
      const isFileNamed =
        planned.includes(nameOf(file).toLowerCase()) || termsOf(subject).some((word) => isNamed(word));
      if (!isFileNamed && missing.length === endpoints.length && (subject || missing.length))
        yield unplanned({ file, line: 1 }, nameOf(file), 'the contracts');
      else
        for (const { signature, line } of missing)
          yield unplanned({ file, line }, `Endpoint ${quote(signature)}`, 'the contracts');
    }
  },
});
