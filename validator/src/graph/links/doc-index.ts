// The components that `index describe` tied to a requirement.
import { isRecord } from '../../formats/capabilities/keys.js';
import { groupBy } from '../../model/collections.js';
import { label } from '../../model/spec.js';
import { specNodes } from '../nodes.js';
import type { SketchedNode, Sketch } from '../sketch.js';
import type { LinkSource, SketchedLink } from './link.js';

export const INDEX_FOLDER = '.workflow/.doc-index';
export const INDEX_FILE = `${INDEX_FOLDER}/doc-index.json`;
export const MOST_INDEX_BYTES = 256 * 2 ** 20;

const listAt = (data: unknown, key: string): unknown[] =>
  isRecord(data) && Array.isArray(data[key]) ? data[key] : [];
const recordsAt = (data: unknown, key: string): Record<string, unknown>[] =>
  listAt(data, key).filter(isRecord);

/** An index that cannot be read gives no links. The `index` commands say what is wrong with it. */
function parsed(text = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function nodeFor(
  entry: Record<string, unknown>,
  specs: readonly Sketch[],
): Promise<SketchedNode | undefined> {
  const spec = entry.linkedBy === 'review' ? specs.find(({ path }) => path === entry.spec) : undefined;
  const id = String(entry.id);
  return spec?.nodes[
    specNodes(await spec.read()).nodes.findIndex(
      ({ item, layer }) =>
        item &&
        layer !== 'task' &&
        item.at.file === entry.sourcePath &&
        (item.id || label(item)) === id.slice(id.indexOf('#') + 1),
    )
  ];
}

export const docIndex: LinkSource = async ({ project: { workspace }, specs }) => {
  if (!workspace.kindOf(INDEX_FILE)) return { links: [] };
  const index = parsed(workspace.read(INDEX_FILE, MOST_INDEX_BYTES).text);
  const components = groupBy(recordsAt(index, 'technicalComponents'), ({ id }) => id);
  const links: SketchedLink[] = [];
  for (const entry of recordsAt(index, 'requirements')) {
    const node = await nodeFor(entry, specs);
    if (!node) continue;
    const paths = listAt(entry, 'techComponentIds')
      .flatMap((each) => components.get(each) ?? [])
      .flatMap((component) => recordsAt(component, 'codeLocations').map(({ path }) => String(path)))
      .filter((path) => workspace.kindOf(path) === 'file');
    const how = { source: 'reference', inferred: false, evidence: INDEX_FILE } as const;
    for (const path of paths) links.push({ spec: node.spec, node, path, isTest: false, ...how });
  }
  return { links };
};
