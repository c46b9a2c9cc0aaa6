import { canvasOf, carrierFinder } from '../../formats/ido4/upstream.js';
import type { Project } from '../../project/project.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item, Spec } from '../../model/spec.js';
import type { Example } from '../rule.js';
import { ido4Example } from './examples.js';
import { technicalOf } from './technical.js';

/** A canvas, and a technical spec written from it with this text in its one task. */
export function downstreamExample(canvasText: string, task: string): Example {
  return {
    'export-tech-canvas.md': `# Technical Canvas: Export\n## Capability: EXP-01 — Export\n${canvasText}`,
    ...ido4Example({ metadata: task }),
  };
}

/** Each capability of a technical spec's canvas, with the capability that carries it on. */
export async function canvasPairs(spec: Spec, project: Project): Promise<{ source: Item; carrier: Item }[]> {
  const canvas = technicalOf(spec) && (await canvasOf(spec, project));
  const carrierOf = carrierFinder(spec.items);
  return (canvas ? indexOf(canvas).ofKind('capability') : []).flatMap((source) => {
    const carrier = carrierOf(source);
    return carrier ? { source, carrier } : [];
  });
}
