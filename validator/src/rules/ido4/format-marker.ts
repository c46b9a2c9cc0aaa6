import { markerOf } from '../../formats/ido4/read.js';
import { firstLine } from '../../markdown/outline.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';

export const formatMarker = defineRule({
  name: 'format-marker',
  severity: 'ISSUE',
  formats: ['ido4'],
  why: "ido4's tools know a spec, and which version of the format it follows, by the marker below its title.",
  examples: { pass: ido4Example({}), fail: ido4Example({ marker: '> format: tech-spec | version: 2.0' }) },
  reports: ['export-tech-spec.md:2 Format version "2.0" is not supported'],
  *check({ spec }) {
    for (const { file, variant, outline } of spec.documents) {
      if (variant === 'canvas') continue;
      const format = variant === 'strategic' ? 'strategic-spec' : 'tech-spec';
      const suggestion = `Put "> format: ${format} | version: 1.0" right below the title`;
      const marker = markerOf(outline);
      const at = { file, line: marker?.line ?? firstLine(outline) };
      const [, major, minor] = /^(\d+)\.(\d+)$/.exec(marker?.version ?? '') ?? [];
      if (!marker) yield { at, description: 'The spec has no format marker', suggestion };
      else if (marker.format !== format)
        yield { at, description: `The format ${quote(marker.format)} is not known`, suggestion };
      else if (!marker.isInPlace)
        yield { at, description: 'The format marker is not right below the title', suggestion };
      else if (major !== '1')
        yield {
          at,
          description: `Format version ${quote(marker.version)} is not supported`,
          suggestion: 'Use version 1.0',
        };
      else if (Number(minor) > 0) {
        const description = `Format version ${marker.version} is newer than 1.0, so what it adds is not checked`;
        yield { at, severity: 'WARNING', description, suggestion: 'Use version 1.0, or update specgraph' };
      }
    }
  },
});
