// What a project's other files say: BMAD adds change proposals, addenda and further PRDs as the work goes on.
import { idKey } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Item, Link, Spec, Unread } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { membersOf } from '../ids.js';
import { saidOfLater } from '../put-off.js';
import { softenUnknown } from '../unknown-ids.js';
import { OTHER_PRD, PUT_AWAY, storyIdsIn } from './layout.js';
import { citeRequirements } from './planning.js';

const ABOUT_SCOPE = /scope|change-proposal|backlog|defer|roadmap|mvp/i;
/** These repeat, weigh or propose what the PRD, the epics and the stories say. */
const RECORD =
  /report|review|retro|valid|readiness|assess|proposal|checklist|atdd|trace|research|analysis|brainstorm|summary|context|session|chats?\/|tech-spec|template|example|bmad-method|(?<![a-z])(?:qa|adr|tests?)(?![a-z])/i;
const FULL = 3;
const LINES = {
  requirement: /^[ \t#*|-]{0,8}(FR-?(?:[A-Z]{1,8}-?)?\d[\d.]{0,6})\**(?::| [-–—|])/gm,
  story: /^#+ Story (\d{1,3}\.\d{1,3})/gm,
  task: /^[ \t]{0,8}[-*] \[(.)\] .{0,300}\(ACs?\b/gm,
};

const isOfItsOwn = (file: string, { path }: Spec): boolean =>
  !RECORD.test(file.slice(path.length)) && !PUT_AWAY.test(file);

function papersOf({ path, documents }: Spec, { workspace }: Project): string[] {
  const read = new Set(documents.map(({ file }) => file));
  // A project's root holds much else.
  return (path ? workspace.files(path, /\.md$/i) : []).filter((file) => !read.has(file));
}

/** A requirement that nothing covers is held to nothing if a planning file leaves it for later. */
async function markPutOff(
  spec: Spec,
  planning: readonly Document[],
  papers: readonly string[],
  project: Project,
): Promise<void> {
  const requirements = spec.items.filter(({ kind }) => kind === 'requirement');
  const covered = new Set(spec.links.flatMap(({ kind, to }) => (kind === 'covers' ? idKey(to) : [])));
  const uncovered = requirements.filter(({ id }) => id.startsWith('FR') && !covered.has(idKey(id)));
  if (!uncovered.length) return;
  const onScope = papers.filter((file) => ABOUT_SCOPE.test(nameOf(file)) && !PUT_AWAY.test(file));
  const outlines = [
    ...planning.map(({ outline }) => outline),
    ...(await Promise.all(onScope.map((file) => project.outline(file)))),
  ];
  const ids = requirements.map(({ id }) => id);
  const cited = outlines.flatMap(({ blocks }) => saidOfLater(blocks)).flatMap(citeRequirements);
  const later = new Set(cited.flatMap((citation) => membersOf(citation, ids)).map(idKey));
  for (const item of uncovered) if (later.has(idKey(item.id))) item.optional = true;
}

function doubtUnknown(spec: Spec, papers: readonly string[], project: Project): void {
  const known = new Set(spec.items.map(({ kind, id }) => `${kind} ${idKey(id)}`));
  const unknown = spec.links.filter(
    ({ expects: [kind], to }) =>
      (kind === 'requirement' || kind === 'epic') && !known.has(`${kind} ${idKey(to)}`),
  );
  const own = papers.filter((file) => isOfItsOwn(file, spec));
  const others = [...spec.documents.map(({ file }) => file), ...papers];
  const read = ({ expects, at }: Link): string[] =>
    others.filter((file) => expects.includes('epic') || file !== at.file);
  softenUnknown(unknown, read, own, project);
}

function unreadIn(file: string, items: readonly Item[], { workspace }: Project): Unread[] {
  const text = workspace.read(file).text ?? '';
  const found = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, id = '']) => id);
  const own = (kind: Item['kind']): Item[] => items.filter((item) => item.kind === kind);
  const boxes = found(LINES.task);
  const isToldOf = own('task').some(({ scope }) => scope === `story ${storyIdsIn(nameOf(file)).at(-1)}`);
  if (boxes.length >= FULL && !isToldOf) return [{ file, kind: 'task', isAside: !boxes.includes(' ') }];
  for (const kind of ['requirement', 'story'] as const) {
    const known = new Set(own(kind).map(({ id }) => idKey(id)));
    // Each PRD counts from FR1.
    const lacked = found(LINES[kind]).filter(
      (id) => !known.has(idKey(id)) || /^prd\.md$/i.test(nameOf(file)) || OTHER_PRD.test(file),
    );
    if (lacked.length >= FULL) return [{ file, kind, isAside: true }];
  }
  return [];
}

export async function withPapers(spec: Spec, planning: readonly Document[], project: Project): Promise<Spec> {
  const papers = papersOf(spec, project);
  await markPutOff(spec, planning, papers, project);
  doubtUnknown(spec, papers, project);
  const unread = papers
    .filter((file) => isOfItsOwn(file, spec))
    .flatMap((file) => unreadIn(file, spec.items, project));
  return { ...spec, unread };
}
