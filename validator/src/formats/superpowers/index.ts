import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import type { Candidate, Format } from '../format.js';

const HOME = /^(?:.*?\/)??docs\/superpowers(?=\/|$)/;
const OWN_FILE = /(?:^|\/)docs\/superpowers\/(?:specs|plans)\/[^/]+\.md$/;
/** Earlier versions wrote to `docs/plans/`, where only this line tells their plans from anyone's. */
const EARLIER_PLAN = /(?:^|\/)docs\/plans\/[^/]+\.md$/;
const SIGN = /REQUIRED SUB-SKILL\W[^]{0,20}superpowers:/;
const AROUND_TOPIC = /^\d{4}-\d\d-\d\d-|(?:-(?:design|spec|implementation|plan))*\.md$/g;

export const isDesign = (file: string): boolean =>
  nameOf(folderOf(file)) === 'specs' || file.endsWith('-design.md');
const topicOf = (file: string): string =>
  `${folderOf(folderOf(file))} ${nameOf(file).replace(AROUND_TOPIC, '')}`;

/** A plan with the design of its topic or, failing that, the first that it names. A design may have several plans. */
function pair(plan: string, designs: ReadonlyMap<string, string[]>, project: Project): Candidate {
  const names: string[] = project.workspace.read(plan).text?.match(/[\w.-]+\.md\b/g) ?? [];
  const ofTopic = designs.get(topicOf(plan)) ?? [];
  const named = names.flatMap((name) => designs.get(topicOf(`${folderOf(plan)}/${name}`)) ?? []);
  const design = ofTopic.find((file) => names.includes(nameOf(file))) ?? ofTopic.at(-1) ?? named[0];
  return { path: plan, files: design ? [plan, design] : [plan] };
}

export const superpowers: Format = {
  name: 'superpowers',
  places: { folders: ['docs/superpowers'], files: /(?:^|\/)docs\/plans\/[^/]+\.md$/ },
  home: (path) => HOME.exec(path)?.[0],
  find(files, project) {
    const earlier = files.filter(
      (file) => EARLIER_PLAN.test(file) && (isDesign(file) || project.mayHold(file, SIGN)),
    );
    const own = [...files.filter((file) => OWN_FILE.test(file)), ...earlier];
    const designs = groupBy(own.filter(isDesign), topicOf);
    const paired = own.filter((file) => !isDesign(file)).map((plan) => pair(plan, designs, project));
    // One design and its plans are one spec, which goes by the design's path where there are several.
    const specs = [...groupBy(paired, ({ path, files: [, design] }) => design ?? path)].map(
      ([path, same]) => ({
        path: same.length > 1 ? path : (same[0]?.path ?? path),
        files: [...new Set([path, ...same.map((each) => each.path)])],
      }),
    );
    const taken = new Set(specs.flatMap((spec) => spec.files));
    const unplanned = own.filter((file) => OWN_FILE.test(file) && !taken.has(file));
    return [...specs, ...unplanned.map((file) => ({ path: file, files: [file] }))];
  },
  read: async (candidate, project) => (await import('./read.js')).readSuperpowers(candidate, project),
  expects: {
    items: [{ role: 'tasks', kinds: ['task'], file: 'plan', example: '### Task 1: What to build' }],
    placeholders: [/\[(?:Feature Name|Component Name|One sentence describing what this builds)\](?!\()/],
  },
};
