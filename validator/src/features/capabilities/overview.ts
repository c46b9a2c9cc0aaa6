import { criteriaOf } from '../../graph/links/spec-refs.js';
import { SETTINGS_FILE, type Capability, type Store } from '../../formats/capabilities/capability.js';
import { idMeantBy, pathOfReference } from '../../formats/capabilities/references.js';
import { CannotRun } from '../../model/cannot-run.js';
import { compareText, groupBy } from '../../model/collections.js';
import { folderOf, isWithin } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import { editFile, writablePath } from '../../workspace/write.js';
import { acceptedReason, savedVerdict, type Judged } from './assess.js';
import { briefOf, describe, gapsAcross, LINK_FIELDS, type Brief } from './describe.js';
import { damagedFiles, openMap, type MapOptions, type OpenMap } from './open.js';

export const HEALTH = ['needs-action', 'needs-review', 'ok', 'planned', 'deprecated'] as const;

export interface Standing extends Brief {
  health: (typeof HEALTH)[number];
  reasons: string[];
}

export interface ListOptions extends MapOptions {
  area?: string;
  status?: string;
  tag?: string;
}

export async function listCapabilities({ area, status, tag, ...options }: ListOptions): Promise<{
  store: Store;
  domains: { name: string; description: string }[];
  capabilities: (Brief & Pick<Capability, 'area' | 'type' | 'tags'>)[];
  damaged: string[];
}> {
  const open = await openMap(options);
  const { store, capabilities: all, indexes } = open.map;
  const capabilities = all
    .filter(
      (each) =>
        (!area || each.area === area || isWithin(each.id, area)) &&
        (!status || each.status === status) &&
        (!tag || each.tags.includes(tag)),
    )
    .map((each) => ({ ...briefOf(each, open), area: each.area, type: each.type, tags: each.tags }));
  const domains = [...new Set(capabilities.map((each) => each.area))].map((name) => ({
    name,
    description: indexes.find(({ domain }) => domain === name)?.description ?? '',
  }));
  return { store, domains, capabilities, damaged: damagedFiles(open) };
}

async function standingOf(
  capability: Capability,
  open: OpenMap,
  ids: ReadonlySet<string>,
): Promise<Omit<Standing, keyof Brief>> {
  const { status, partial } = capability;
  if (partial) return { health: 'needs-action', reasons: ['Its file has errors'] };
  if (status === 'planned' || status === 'deprecated') return { health: status, reasons: [] };
  const judged = (await criteriaOf(capability, open.map, open.project)).map(
    ({ text: criterion }) =>
      savedVerdict(criterion, capability, open) ?? { criterion, status: 'uncertain' as const },
  );
  const count = (verdict: Judged['status']): number =>
    judged.filter((each) => each.status === verdict && !acceptedReason(each, capability)).length;
  const broken = LINK_FIELDS.flatMap((field) => capability[field]).filter(
    (name) => !ids.has(idMeantBy(capability, name, open.map.capabilities)),
  );
  const reasons = [
    ...(await gapsAcross([capability], open)).flatMap(({ message, accepted }) => (accepted ? [] : message)),
    ...broken.map((name) => `It names ${name}, which is not in the map`),
    ...(count('uncovered')
      ? [`Its review found no evidence for ${plural(count('uncovered'), 'criterion', 'criteria')}`]
      : []),
  ];
  if (reasons.length) return { health: 'needs-action', reasons };
  if (!judged.length) return { health: 'needs-review', reasons: ['It has no acceptance criteria'] };
  const unsure = count('uncertain');
  return unsure
    ? {
        health: 'needs-review',
        reasons: [`No standing review of ${plural(unsure, 'criterion', 'criteria')}`],
      }
    : { health: 'ok', reasons: [] };
}

export async function mapStatus(
  options: MapOptions,
): Promise<{ counts: Record<string, number>; capabilities: Standing[] }> {
  const open = await openMap(options);
  const ids = new Set(open.map.capabilities.map(({ id }) => id));
  const capabilities: Standing[] = [];
  for (const capability of open.map.capabilities)
    capabilities.push({ ...briefOf(capability, open), ...(await standingOf(capability, open, ids)) });
  return {
    counts: Object.fromEntries(
      HEALTH.map((health) => [health, capabilities.filter((each) => each.health === health).length]),
    ),
    capabilities,
  };
}

/** Writes the whole map as one JSON file, which holds no time and no path of this machine. */
export async function compileMap(options: MapOptions): Promise<{ file: string; compiled: object }> {
  const open = await openMap(options);
  const {
    map,
    project: { workspace },
  } = open;
  const [damaged] = damagedFiles(open);
  if (damaged)
    throw new CannotRun(
      `${damaged} has errors, so nothing was compiled; \`specgraph capabilities validate\` lists them.`,
    );
  const fromBase = (file: string): string => (map.base ? file.slice(map.base.length + 1) : file);
  const capabilities = map.capabilities
    .map((each) => describe(each, map, fromBase))
    .sort((a, b) => compareText(a.id, b.id));
  const gaps = await gapsAcross(map.capabilities, open);
  const compiled = {
    schemaVersion: 1,
    project: map.settings.project,
    capabilities,
    hierarchy: Object.fromEntries(
      [...groupBy(capabilities, ({ id }) => folderOf(id))].map(([area, own]) => [
        area,
        own.map(({ id }) => id),
      ]),
    ),
    graph: {
      nodes: capabilities.map(({ id }) => id),
      edges: capabilities.flatMap((each) =>
        LINK_FIELDS.flatMap((kind) => each[kind].map((to) => ({ from: each.id, to, kind }))),
      ),
    },
    verification: {
      automated: capabilities.flatMap(({ automated }) => automated).length,
      manual: capabilities.flatMap(({ manual }) => manual).length,
      openGaps: gaps.filter(({ accepted }) => !accepted).length,
      gaps,
    },
  };
  const path = pathOfReference(map.base, map.settings.output);
  if (!path?.endsWith('.json'))
    throw new CannotRun(`output.path in ${SETTINGS_FILE} must name a .json file inside the project.`);
  await editFile(writablePath(workspace, path), () => `${JSON.stringify(compiled, null, 2)}\n`);
  return { file: workspace.display(path), compiled };
}
