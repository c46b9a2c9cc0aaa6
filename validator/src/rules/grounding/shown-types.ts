// The types whose fields a spec spells out: in a code block, or in a table or list under the type's name.
import type { Project } from '../../project/project.js';
import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { markAt } from '../../markdown/text.js';
import { filterAsync } from '../../model/collections.js';
import type { Block } from '../../model/outline.js';
import type { Document, Spec } from '../../model/spec.js';
import type { PlaceTest } from './instructions.js';
import { snippetsOf } from './snippets.js';
import { filesDeclaring, typesDeclaredIn } from './type-index.js';

export interface ShownType {
  name: string;
  file: string;
  /** Absent for a table or a list, whose names may be those of a database or a wire format. */
  language?: string;
  fields: { name: string; line: number }[];
}

const TYPE_TITLE = /^(?:(?:Entity|Model|Type): )?([A-Z]\w+)(?: (?:entity|model|type|interface|\(.*))?$/;
const FIELD_COLUMN = /^(?:field|property|attribute|column|campo|フィールド|プロパティ|属性|字段|필드|속성)/i;
const FIELD_NAME = /^[a-z_]\w*(?=\??(?:$|:| [(–—-]))/;

function fieldsListedIn(block: Block): ShownType['fields'] {
  if (block.kind === 'table' && FIELD_COLUMN.test(block.header[0] ?? ''))
    return rowsOf(block).flatMap(
      ({ cells, line }) => FIELD_NAME.exec(cells[0] ?? '')?.map((name) => ({ name, line })) ?? [],
    );
  const name = block.kind === 'item' ? FIELD_NAME.exec(block.text)?.[0] : undefined;
  const isField = name && (block.text.includes(':') || markAt(block, 'code'));
  return isField ? [{ name, line: block.line }] : [];
}

function listedTypes({ file, outline }: Document): ShownType[] {
  return sectionsIn(outline.blocks).flatMap((section) => {
    const name = TYPE_TITLE.exec(titleOf(section))?.[1];
    const fields = name ? section.children.flatMap(fieldsListedIn) : [];
    return name && fields.length ? { name, file, fields } : [];
  });
}

/** Only those that the code declares too, so that no other block need be parsed. */
export async function shownTypes(spec: Spec, project: Project, isWanted: PlaceTest): Promise<ShownType[]> {
  const isInCode = async (name: string): Promise<boolean> => (await filesDeclaring(project, name)).length > 0;
  const types = spec.documents
    .filter(({ role }) => role === 'design' || role === 'requirements')
    .flatMap(listedTypes)
    .filter(({ file, fields }) => fields.some(({ line }) => isWanted({ file, line })));
  for (const { file, block, language, facts } of await snippetsOf(project, spec)) {
    if (
      !isWanted({ file, line: block.line }) ||
      !(await filterAsync(typesDeclaredIn(block.text), isInCode)).length
    )
      continue;
    for (const { name, fields = [] } of (await facts()).symbols) {
      const placed = fields.map((field) => ({ name: field.name, line: block.line + field.line }));
      if (placed.length) types.push({ name, file, language, fields: placed });
    }
  }
  return filterAsync(types, ({ name }) => isInCode(name));
}
