// Strategic spec → canvas → technical spec: how each finds the one before it.
import { posix } from 'node:path';
import { idKey } from '../../model/spec-index.js';
import { folderOf, foldersAbove } from '../../model/paths.js';
import type { Item, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { isCanvas, readCanvas, sourceOf } from './canvas.js';
import { readIdo4, variantOf } from './read.js';

const TECHNICAL_SUFFIX = /(?:tech|technical)-spec\.md$/i;
const CANVAS_SUFFIX = /(?:tech-)?canvas\.md$/i;

/** The files that a `Source:` line may mean: from the canvas's folder or any above it, or by name alone. */
function placesOf(source: string, canvas: string): string[] {
  const typed = source.replaceAll('\\', '/');
  const places = foldersAbove(canvas).map((folder) => posix.join(folder, typed));
  return [...places, posix.join(folderOf(canvas), posix.basename(typed))];
}

/** The strategic spec that a canvas names as its source or, if it names none, the one of the same name. */
export async function strategicSpecOf(canvas: Spec, project: Project): Promise<Spec | undefined> {
  const source = sourceOf(await project.outline(canvas.path));
  const places = source
    ? placesOf(source.value, canvas.path)
    : ['strategic-spec.md', 'spec.md'].map((suffix) => canvas.path.replace(CANVAS_SUFFIX, suffix));
  return strategicAmong(places, project);
}

async function strategicAmong(places: readonly string[], project: Project): Promise<Spec | undefined> {
  for (const path of places.filter((place) => project.workspace.kindOf(place) === 'file')) {
    if (variantOf(await project.outline(path)) === 'strategic')
      return readIdo4({ path, files: [path] }, project);
  }
  return undefined;
}

/** The canvas beside a technical spec: `export-tech-canvas.md` for `export-tech-spec.md`. */
export async function canvasOf(technical: Spec, project: Project): Promise<Spec | undefined> {
  if (!TECHNICAL_SUFFIX.test(technical.path)) return undefined;
  for (const suffix of ['tech-canvas.md', 'canvas.md']) {
    const path = technical.path.replace(TECHNICAL_SUFFIX, suffix);
    if (project.workspace.kindOf(path) === 'file' && isCanvas(await project.outline(path)))
      return readCanvas(path, project);
  }
  return undefined;
}

/** Where a technical spec's strategic spec lies if no canvas stands between them. */
export const strategicNameOf = ({ path }: Spec): string =>
  path.replace(TECHNICAL_SUFFIX, 'strategic-spec.md');

/** The strategic spec behind a technical one: that of its canvas, or else the one of the same name. */
export async function strategicSpecBehind(technical: Spec, project: Project): Promise<Spec | undefined> {
  const canvas = await canvasOf(technical, project);
  return (
    (canvas && (await strategicSpecOf(canvas, project))) ??
    strategicAmong([strategicNameOf(technical)], project)
  );
}

/** The spec that this one was written from, if it is there. */
export async function upstreamOf(spec: Spec, project: Project): Promise<Spec | undefined> {
  const variant = spec.documents[0]?.variant;
  if (variant === 'canvas') return strategicSpecOf(spec, project);
  return variant === 'technical' ? canvasOf(spec, project) : undefined;
}

/** What carries an upstream capability on: the item of its ID or title, or a task such as EXP-01A for EXP-01. */
export function carrierFinder(items: readonly Item[]): (capability: Item) => Item | undefined {
  const lastFirst = items.toReversed();
  const byId = new Map(lastFirst.map((item) => [idKey(item.id), item]));
  const byStem = new Map(lastFirst.map((item) => [idKey(item.id).replace(/(?<=\d)[a-z]$/, ''), item]));
  const byTitle = new Map(lastFirst.map((item) => [item.title.toLowerCase(), item]));
  return ({ id, title }) =>
    (id ? (byId.get(idKey(id)) ?? byStem.get(idKey(id))) : undefined) ?? byTitle.get(title.toLowerCase());
}
