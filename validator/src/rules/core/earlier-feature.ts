// IDs that a spec cites but does not define, because they are those of a feature that it builds on.
import { textOf } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import type { Document, Link, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { literally } from '../../text/pattern.js';
import { documentsOf, proseOf } from '../content/prose.js';

/** How many IDs rule out a slip: where the citing file names the feature, and where only another file does. */
const FEWEST = { namedThere: 2, namedElsewhere: 3 };
/** `FR-017`. Every feature has a `2.1` and a `T012`, so those tell nothing. */
const TELLING_ID = /^[A-Z]{2,}-/;
const OPENING_ID = /(?<=^\W{0,2})[A-Z]{2,}-[\w.-]*\w/gm;

function namesFeature(documents: readonly Document[], feature: string): boolean {
  const number = /^\d{2,4}(?=[-_])/.exec(feature)?.[0];
  const pattern = new RegExp(
    `(?<![\\w-])${literally(feature.toLowerCase())}(?![\\w-])${number ? `|\\b(?:spec|feature)[ -]#?${number}\\b` : ''}`,
  );
  return documents.some((document) => pattern.test(proseOf(document).lower));
}

async function idsOf(feature: string, spec: Spec, project: Project): Promise<Set<string>> {
  const files = documentsOf(spec, ['requirements']).map(({ file }) =>
    pathIn(pathIn(folderOf(spec.path), feature), nameOf(file)),
  );
  const documents = await Promise.all(
    files
      .filter((file) => project.workspace.kindOf(file) === 'file')
      .map((file) => project.document(file, 'requirements')),
  );
  return new Set(documents.flatMap((document) => proseOf(document).text.match(OPENING_ID) ?? []));
}

/** Takes the links that an earlier feature accounts for out of `dangling`, and gives one note for each such feature. */
export async function setAsideBorrowed(
  dangling: readonly Link[],
  spec: Spec,
  project: Project,
): Promise<{ notes: Problem[]; rest: Link[] }> {
  const notes: Problem[] = [];
  let rest = [...dangling];
  const isTelling = ({ kind, to }: Link): boolean => kind !== 'depends-on' && TELLING_ID.test(to);
  if (!spec.path || !rest.some(isTelling)) return { notes, rest };
  for (const feature of project.workspace.names(folderOf(spec.path))) {
    if (feature === nameOf(spec.path) || !/[-_]/.test(feature) || !namesFeature(documentsOf(spec), feature))
      continue;
    const defined = await idsOf(feature, spec, project);
    // An item that names the feature has said whose ID it means.
    rest = rest.filter(({ from, to }) => !(from && defined.has(to) && textOf(from).includes(feature)));
    const borrowed = groupBy(rest, (link) => isTelling(link) && defined.has(link.to));
    const links = borrowed.get(true) ?? [];
    const ids = [...new Set(links.map(({ to }) => to))].sort();
    const first = links.find(({ loose }) => !loose) ?? links[0];
    const citing = spec.documents.filter(({ file }) => file === first?.at.file);
    if (!first || ids.length < FEWEST[namesFeature(citing, feature) ? 'namedThere' : 'namedElsewhere'])
      continue;
    rest = borrowed.get(false) ?? [];
    notes.push({
      at: first.at,
      severity: 'INFO',
      description: `${nameOf(first.at.file)} cites ${plural(ids.length, 'ID')} that only ${feature} defines: ${listOf(ids, 'and', 3)}`,
      suggestion: `Write "${feature}" beside each, so that it is not taken for one of this spec's`,
    });
  }
  return { notes, rest };
}
