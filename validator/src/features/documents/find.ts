import { isMarkedOutline } from '../../formats/markdown.js';
import { isAboutWhole, writtenSpecs } from '../../graph/survey/from-specs.js';
import type { Role, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import type { Block, Outline, Section } from '../../model/outline.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { RequiredDocument } from './archetype.js';
import { isNameOf, nameWordsOf, type Leeway } from './names.js';
import { outlineName, TO_FILL } from './outline.js';
import type { OwnFiles } from './own-files.js';

/** From the strongest evidence to the weakest. */
const MEANS = ['file name', 'title', 'folder', 'spec', 'section'] as const;

/** Where a document is, and how it was recognised. */
export interface Sighting {
  file: string;
  line: number;
  by: (typeof MEANS)[number];
  /** Why it does not count as written yet. */
  gap?: 'empty' | 'outline' | 'unreadable';
}

const MARKDOWN = /\.(?:md|mdx|markdown)$/i;
const OTHER_PROSE = /\.(?:rst|adoc|asciidoc|org|txt|pdf|docx?|odt)$/i;
const DOCUMENT_FOLDER = /(?:^|\/)(?:docs?|documentation|wiki|handbook|guides?|manual|design|specs?)\//i;
const PROJECT_WIDE = /^(?:(?:\.github|\.planning(?:\/codebase)?|\.kiro\/steering)\/)?[^/]+$/;
const FRONT_PAGE = /^(?:readme|_?index)\.\w+$/i;
const MAIN_PAGE = /^(?:(?:\.github|docs?)\/)?(?:readme|index|contributing|develop(?:ment|ing))\.\w+$/i;
/** One feature's spec has a data model and a test plan too, but they are not the project's. Nor is a blog post. */
const NOT_ABOUT_THE_WHOLE =
  /(?:^|\/)(?:\.?specs\/[^/]+\/|(?:openspec|\.planning\/phases|\.workflow|tasks|plans|_?templates?|blog|_?posts|\.changeset)\/)/i;
/** Further down the tree, a heading is about one feature or module. */
const SECTIONS_COUNT = /^docs?\/[^/]+$/i;
/** Their headings name what has changed or will, or instruct an agent. */
const NO_SECTIONS =
  /^(?:changelog|changes|history|news|release[-_]?notes|todo|roadmap|claude|agents|gemini)\b/i;
const PROMISE_ONLY = /^\W{0,5}(?:TODO|TBD|TBC|WIP|coming soon|to be (?:written|done|added))\b/i;
const FEWEST_WORDS = 3;

function hasContent(blocks: readonly Block[]): boolean {
  const written = walk(blocks).filter(({ kind, text }) => kind !== 'section' && !PROMISE_ONLY.test(text));
  return (
    written.flatMap(({ text }) => text.split(/\s+/, FEWEST_WORDS).filter(Boolean)).length >= FEWEST_WORDS
  );
}

/** A section that opens with a promise holds notes at most. */
const isWritten = (blocks: readonly Block[]): boolean =>
  hasContent(blocks) && !PROMISE_ONLY.test(blocks[0]?.text ?? '');

function gapIn(outline: Outline): Sighting['gap'] {
  if (!outline.blocks.length && outline.defects.length) return 'unreadable';
  if (isMarkedOutline(outline) && walk(outline.blocks).some(({ text }) => text.includes(TO_FILL)))
    return 'outline';
  return hasContent(outline.blocks) ? undefined : 'empty';
}

const isAmongDocuments = (file: string): boolean => DOCUMENT_FOLDER.test(file) || PROJECT_WIDE.test(file);

interface Label extends Sighting {
  words: string[];
  leeway: Leeway;
}

function sectionLabels(
  file: string,
  sections: readonly Section[],
  projectName: ReadonlySet<string>,
): Label[] {
  if (NO_SECTIONS.test(nameOf(file)) || !(PROJECT_WIDE.test(file) || SECTIONS_COUNT.test(file))) return [];
  const leeway = { vague: MAIN_PAGE.test(file), extraWords: false, projectName };
  return sections
    .filter(({ children }) => isWritten(children))
    .map((section) => ({
      file,
      line: section.line,
      by: 'section',
      words: nameWordsOf(titleOf(section)),
      leeway,
    }));
}

/** Everything that a file or a part of it is called. */
function labelsOf(file: string, outline: Outline | undefined, projectName: ReadonlySet<string>): Label[] {
  const gap = outline && gapIn(outline);
  // An outline stands for the one document that it was made for.
  const isLoose = isAmongDocuments(file) && gap !== 'outline';
  const leeway = { vague: isLoose, extraWords: isLoose, projectName };
  const whole = (by: Sighting['by'], text: string): Label => ({
    file,
    line: 1,
    by,
    gap,
    words: nameWordsOf(text),
    leeway,
  });

  const name = nameOf(file);
  const labels = [whole('file name', name.slice(0, name.lastIndexOf('.')))];
  // `docs/runbooks/failover.md` is a runbook, but `src/cli/README.md` is no command reference.
  if (DOCUMENT_FOLDER.test(file)) {
    const byFolder = whole('folder', nameOf(folderOf(file)));
    labels.push({ ...byFolder, leeway: { ...leeway, vague: isLoose && FRONT_PAGE.test(name) } });
  }
  if (!outline) return labels;

  const sections = sectionsIn(outline.blocks);
  const heading = sections[0]?.level === 1 ? sections[0] : undefined;
  // The title of the main page is the project's name, as in "Acme CLI".
  for (const title of [outline.frontMatter?.data.title, heading && titleOf(heading)])
    if (typeof title === 'string' && !(MAIN_PAGE.test(file) && FRONT_PAGE.test(name)))
      labels.push(whole('title', title));
  return gap
    ? labels
    : [
        ...labels,
        ...sectionLabels(
          file,
          sections.filter((other) => other !== heading),
          projectName,
        ),
      ];
}

/** What a spec's documents are to the project. The design of one feature is not the project's architecture. */
const ROLE_NAMES: Partial<Record<Role, { names: string[]; ofAnySpec?: true }>> = {
  requirements: { names: ['product requirements', 'system requirements'], ofAnySpec: true },
  design: { names: ['architecture overview'] },
};

/** A spec of the whole product is also searched as any document of the project is. */
function specLabels(spec: Spec, isWhole: boolean, projectName: ReadonlySet<string>): Label[] {
  const leeway = { vague: false, extraWords: false, projectName };
  return spec.documents.flatMap(({ file, role, outline, archived }) => {
    const { names = [], ofAnySpec = false } = ROLE_NAMES[role] ?? {};
    if (archived || gapIn(outline) || !names.length || !(isWhole || ofAnySpec)) return [];
    const parts = isWhole ? sectionsIn(outline.blocks).filter(({ children }) => isWritten(children)) : [];
    return [
      ...names.map((name): Label => ({ file, line: 1, by: 'spec', words: nameWordsOf(name), leeway })),
      ...parts.map((part): Label => ({
        file,
        line: part.line,
        by: 'section',
        words: nameWordsOf(titleOf(part)),
        leeway,
      })),
    ];
  });
}

const isProse = (file: string): boolean =>
  MARKDOWN.test(file) || (OTHER_PROSE.test(file) && isAmongDocuments(file));

/** Lower is better. An outline that someone has started outweighs a section elsewhere; an empty file does not. */
function rank({ by, gap }: Sighting): number {
  if (gap === 'outline') return MEANS.indexOf('section') - 0.5;
  return MEANS.indexOf(by) + (gap ? MEANS.length : 0);
}

/** The best sighting of each document that the project has, by the document's ID. */
export async function findDocuments(
  documents: readonly RequiredDocument[],
  project: Project,
  files: OwnFiles,
  projectNames: readonly string[],
): Promise<Map<string, Sighting>> {
  const projectName = new Set(projectNames.flatMap(nameWordsOf));
  const outlineOf = async (file: string): Promise<Outline | undefined> =>
    MARKDOWN.test(file) ? project.outline(file) : undefined;
  const best = new Map<string, Sighting>();
  const offer = (document: RequiredDocument, { file, line, by, gap }: Sighting): void => {
    const known = best.get(document.id);
    // The name that the document's own outline gets is evidence enough, and settles a tie between files.
    const hasOwnName = nameOf(file) === outlineName(document);
    const sighting: Sighting = { file, line, by: hasOwnName && gap === 'outline' ? 'file name' : by, gap };
    if (!known || rank(sighting) < rank(known) || (hasOwnName && rank(sighting) === rank(known)))
      best.set(document.id, sighting);
  };

  for (const document of documents) {
    const file = await files.first(document.files, (path) => !NOT_ABOUT_THE_WHOLE.test(path));
    const outline = file && (await outlineOf(file));
    if (file) offer(document, { file, line: 1, by: 'file name', gap: outline ? gapIn(outline) : undefined });
  }
  const labels: Label[] = [];
  for (const file of files.paths.filter((path) => isProse(path) && !NOT_ABOUT_THE_WHOLE.test(path)))
    labels.push(...labelsOf(file, await outlineOf(file), projectName));
  const specs = await writtenSpecs(project);
  for (const isWhole of [true, false]) {
    for (const spec of specs.filter((each) => isAboutWhole(each, projectNames) === isWhole))
      labels.push(...specLabels(spec, isWhole, projectName));
  }
  for (const label of labels) {
    for (const document of documents)
      if (isNameOf(document, label.words, label.leeway)) offer(document, label);
  }
  return best;
}
