// What a project already says of itself in feature briefs, a spec registry, decisions and a knowledge base.
import * as z from 'zod';
import { oneLine } from '../../formats/capabilities/capability.js';
import type { Project } from '../../project/project.js';
import { marked } from '../../markdown/text.js';
import { rowsOf, sectionsIn, tablesIn, titleOf, walk } from '../../markdown/outline.js';
import type { Outline } from '../../model/outline.js';
import { pathIn } from '../../model/paths.js';
import { tellingTermsOf } from '../../text/terms.js';
import type { Workspace } from '../../workspace/workspace.js';
import { parseYaml } from '../../workspace/yaml.js';

export interface Artifact {
  /** As a capability refers to it. */
  name: string;
  title: string;
  summary: string;
}

export type Artifacts = Record<'features' | 'specRefs' | 'decisionRefs' | 'kbRefs', Artifact[]>;
export type Links = Record<keyof Artifacts, string[]>;

const MOST_LINKS = 5;
const registrySchema = z.looseObject({
  domains: z.union([z.array(z.string()), z.record(z.string(), z.unknown())]),
});

/** A document's title and its first paragraph. */
function openingOf({ blocks }: Outline): { title?: string; summary: string } {
  const summary = walk(blocks).find(
    (block) => block.kind === 'prose' && !block.quoted && !/^[\w -]{1,25}:/.test(block.text),
  );
  const [first] = sectionsIn(blocks);
  return { title: first?.level === 1 ? titleOf(first) : undefined, summary: oneLine(summary?.text ?? '') };
}

function registryDomains(workspace: Workspace, file: string): Artifact[] {
  const yaml = workspace.kindOf(file) ? parseYaml(workspace.read(file).text ?? '') : undefined;
  const domains = registrySchema.safeParse(yaml?.defect ? undefined : yaml?.data).data?.domains ?? [];
  return (Array.isArray(domains) ? domains : Object.keys(domains)).map((name) => ({
    name,
    title: name,
    summary: '',
  }));
}

/** The rows of an index page, each named by the place that it links to or else by its first cell. */
async function indexed(project: Project, file: string): Promise<Artifact[]> {
  const rows = project.workspace.kindOf(file)
    ? tablesIn((await project.outline(file)).blocks).flatMap(rowsOf)
    : [];
  return rows.map((row) => {
    const [title = ''] = row.cells;
    const target = marked(row, 'link')[0]?.target;
    return {
      name: target?.replace(/^\.\/|\/?(?:CLAUDE|adr)\.md$|\.md$|\/$/g, '') ?? title,
      title,
      summary: '',
    };
  });
}

export async function readArtifacts(project: Project, base: string): Promise<Artifacts> {
  const { workspace } = project;
  const features: Artifact[] = [];
  for (const folder of ['.feature', '.feature/_archive'].map((name) => pathIn(base, name))) {
    for (const name of workspace
      .names(folder)
      .filter((each) => workspace.kindOf(`${folder}/${each}/brief.md`))) {
      const { title = name, summary } = openingOf(await project.outline(`${folder}/${name}/brief.md`));
      features.push({ name, title: title.replace(/^(?:feature )?brief\W+/i, ''), summary });
    }
  }
  return {
    features,
    specRefs: registryDomains(workspace, pathIn(base, '.spec/registry/manifest.json')),
    decisionRefs: await indexed(project, pathIn(base, '.decisions/CLAUDE.md')),
    kbRefs: await indexed(project, pathIn(base, '.kb/CLAUDE.md')),
  };
}

/** The artifacts that have at least half of their name's words in `text`. */
export function linksFor(text: string, artifacts: Artifacts): Links {
  const words = tellingTermsOf(text.replaceAll('-', ' '));
  const related = (all: Artifact[]): string[] => {
    const names = all
      .map(({ name }) => name)
      .filter((name) => {
        const own = [...tellingTermsOf(name.replace(/[-/]/g, ' '))];
        return own.length > 0 && own.filter((word) => words.has(word)).length * 2 >= own.length;
      });
    return [...new Set(names)].slice(0, MOST_LINKS);
  };
  const { features, specRefs, decisionRefs, kbRefs } = artifacts;
  return {
    features: related(features),
    specRefs: related(specRefs),
    decisionRefs: related(decisionRefs),
    kbRefs: related(kbRefs),
  };
}
