import { sourceOf } from '../../formats/ido4/canvas.js';
import { carrierFinder, upstreamOf } from '../../formats/ido4/upstream.js';
import { firstLine } from '../../markdown/outline.js';
import type { Problem } from '../../model/finding.js';
import { indexOf } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { isPartial, quote, titled, type Document } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { canvasExample } from './canvas-examples.js';

function unchecked({ file, outline }: Document): Problem[] {
  const source = sourceOf(outline);
  // A source that is still the template's has its finding as a placeholder.
  if (source?.value.startsWith('[')) return [];
  const cause = source
    ? `The source ${quote(source.value)} is not a strategic spec in this project`
    : 'The canvas names no source';
  return [
    {
      at: { file, line: source?.line ?? firstLine(outline) },
      severity: 'WARNING',
      description: `${cause}, so dropped capabilities cannot be found`,
      suggestion: 'Put "> Source:" and the path of the strategic spec right below the title',
    },
  ];
}

export const droppedCapability = defineRule({
  name: 'dropped-capability',
  severity: 'ISSUE',
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'Tasks are written from the canvas alone, so a capability lost on the way there or after it is never built.',
  examples: { pass: canvasExample({}), fail: canvasExample({ capability: 'EXP-02 — PDF download' }) },
  reports: ['export-tech-canvas.md:1 EXP-01 "CSV download" of export-strategic-spec.md is not in the canvas'],
  async *check({ spec, project }) {
    const [document] = spec.documents;
    if (!document || !spec.items.length) return;
    const isCanvas = document.variant === 'canvas';
    const upstream = await upstreamOf(spec, project);
    if (!upstream && isCanvas) yield* unchecked(document);
    if (!upstream || upstream.documents.some(isPartial)) return;
    const carrierOf = carrierFinder(spec.items);
    for (const capability of indexOf(upstream).ofKind('capability')) {
      if (carrierOf(capability)) continue;
      const heading = [capability.id, capability.title].filter(Boolean).join(isCanvas ? ' — ' : ': ');
      yield {
        at: { file: document.file, line: firstLine(document.outline) },
        // A technical spec may fold one capability into another, and is tied to its canvas only by name.
        severity: isCanvas ? 'ISSUE' : 'WARNING',
        description: `${titled(capability)} of ${nameOf(upstream.path)} is not in the ${isCanvas ? 'canvas' : 'technical spec'}`,
        suggestion: `Add a section "## Capability: ${heading}"`,
      };
    }
  },
});
