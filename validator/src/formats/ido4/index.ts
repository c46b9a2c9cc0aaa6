import type { Candidate, Format } from '../format.js';
import { CANVAS_SIGN, isCanvas, readCanvas } from './canvas.js';
import { readIdo4, variantOf } from './read.js';
import { strategicNameOf, upstreamOf } from './upstream.js';

/** The `>` line that marks an ido4 spec, whatever its name. */
const IDO4_SIGN = /^\s?>\s*(?:format\s?[:：][\s>]*(?:tech|strategic).spec|effort\s?[:：].*\|)/im;

export const ido4: Format = {
  name: 'ido4',
  upstream: upstreamOf,
  background: (spec) => [strategicNameOf(spec)],
  places: { files: /(?:^|[/_.-])canvas\.md$/, sign: IDO4_SIGN },
  async find(files, project) {
    const found: Candidate[] = [];
    for (const file of files.filter((name) => /\.md$/i.test(name))) {
      const isNamedOne = /(?:tech|strategic)-spec\.md$/i.test(file) && project.workspace.read(file).defect;
      if (!isNamedOne && !project.mayHold(file, IDO4_SIGN) && !project.mayHold(file, CANVAS_SIGN)) continue;
      const outline = await project.outline(file);
      // A file that is refused whole has no outline to confirm it by, and must not pass unseen.
      if (isCanvas(outline) || variantOf(outline) || (outline.defects.length && !outline.blocks.length))
        found.push({ path: file, files: [file] });
    }
    return found;
  },
  read: async (candidate, project) =>
    isCanvas(await project.outline(candidate.path))
      ? readCanvas(candidate.path, project)
      : readIdo4(candidate, project),
  expects: {
    checks: ['undeclared-dependency', 'few-criteria', 'vague-task', 'incoherent-capability'],
    fewestCriteria: 2,
    items: [
      { role: 'tasks', kinds: ['task'], file: 'technical spec', example: '### ABC-01: Title' },
      { role: 'requirements', kinds: ['capability'], file: 'strategic spec', example: '### ABC-01: Title' },
      { role: 'design', kinds: ['capability'], file: 'canvas', example: '## Capability: ABC-01 — Title' },
    ],
    values: [
      { kind: 'task', field: 'effort', allowed: ['S', 'M', 'L', 'XL'], exactCase: true },
      { kind: 'task', field: 'risk', allowed: ['low', 'medium', 'high', 'critical'], exactCase: true },
      {
        kind: 'task',
        field: 'type',
        allowed: ['feature', 'bug', 'research', 'infrastructure'],
        exactCase: true,
      },
      { kind: 'task', field: 'ai', allowed: ['full', 'assisted', 'pair', 'human'], exactCase: true },
      {
        kind: 'capability',
        variant: 'technical',
        field: 'size',
        allowed: ['S', 'M', 'L', 'XL'],
        exactCase: true,
      },
      {
        kind: 'capability',
        variant: 'technical',
        field: 'risk',
        allowed: ['low', 'medium', 'high', 'critical'],
        exactCase: true,
      },
      {
        kind: 'capability',
        variant: 'strategic',
        field: 'risk',
        allowed: ['low', 'medium', 'high'],
        exactCase: true,
      },
      {
        kind: 'capability',
        variant: 'strategic',
        field: 'priority',
        allowed: ['must-have', 'should-have', 'nice-to-have'],
        exactCase: true,
      },
      {
        kind: 'group',
        field: 'priority',
        allowed: ['must-have', 'should-have', 'nice-to-have'],
        exactCase: true,
      },
    ],
  },
};
