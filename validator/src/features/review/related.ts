import { formatNamed } from '../../formats/index.js';
import { walk } from '../../markdown/outline.js';
import { marked } from '../../markdown/text.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { charterFilesOf } from '../../rules/content/project-rules.js';

/** A file that is no document of the spec, but answers questions about it. */
export interface Related {
  file: string;
  /** `earlier` is a review or an analysis from before, which tells of a text that has changed since. */
  role: 'rules' | 'background' | 'beside' | 'linked' | 'earlier';
}

/** Text that describes a design. Elsewhere than in `contracts/`, source code beside a spec is not of that kind. */
const DESCRIPTION =
  /\.(?:md|mdx|txt|ya?ml|json|graphql|gql|proto|sql|prisma|feature|mmd|puml)$|\/contracts\/.+\.\w+$/i;
const LOOKS_BACK = /(?<![a-z])(?:review|pre-?analysis|analy[sz](?:is|e)[-_]report|retrospective|archive)/gi;
const LOCAL_PAGE = /^(?![a-z]+:|\/)[^#]+\.md(?=#|$)/i;

/** In a spec about reviews, or in `contracts/`, such a word is the subject. */
function isEarlier(file: string, { path }: Spec): boolean {
  const name = file.slice(path.length);
  const isSubject = (word: string): boolean => nameOf(path).toLowerCase().includes(word.toLowerCase());
  return /^(?!\/contracts\/).*\.md$/i.test(name) && !(name.match(LOOKS_BACK) ?? []).every(isSubject);
}

function linkedFrom({ documents }: Spec, { workspace }: Project): string[] {
  return documents.flatMap(({ file, outline }) =>
    walk(outline.blocks)
      .flatMap((block) => marked(block, 'link'))
      .flatMap(({ target = '' }) => LOCAL_PAGE.exec(target)?.[0] ?? [])
      .flatMap((page) => workspace.locate(`${workspace.root}/${pathIn(folderOf(file), page)}`) ?? []),
  );
}

/** The constitution or steering files, what the format keeps elsewhere, the rest of its folder and the pages it links to. */
export function relatedTo(spec: Spec, project: Project): Related[] {
  const { workspace } = project;
  const hasFolder = spec.path !== '' && workspace.kindOf(spec.path) === 'folder';
  const beside = hasFolder ? workspace.files(spec.path, DESCRIPTION) : [];
  const found: [Related['role'], string[]][] = [
    ['rules', charterFilesOf(project, spec.path)],
    ['background', formatNamed(spec.format).background?.(spec) ?? []],
    ['earlier', beside.filter((file) => isEarlier(file, spec))],
    ['beside', beside],
    ['linked', linkedFrom(spec, project)],
  ];
  const seen = new Set(spec.documents.map(({ file }) => file));
  return found.flatMap(([role, files]) =>
    files
      .filter((file) => seen.size < seen.add(file).size && workspace.kindOf(file) === 'file')
      .map((file) => ({ file: workspace.display(file), role })),
  );
}
