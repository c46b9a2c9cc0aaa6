import type { Place, Report } from '../model/finding.js';
import { fingerprints } from './fingerprint.js';

const LEVELS = { ISSUE: 'error', WARNING: 'warning', INFO: 'note' } as const;

const physical = ({ file, line }: Place): object => ({
  artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
  region: { startLine: line },
});

/** A SARIF 2.1.0 log. `reasons` has the `why` of each rule. */
export function toSarif({ findings }: Report, version: string, reasons: ReadonlyMap<string, string>): object {
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const prints = fingerprints(findings);
  const results = findings.map(({ rule, severity, description, suggestion, file, line, places }, index) => ({
    ruleId: rule,
    ruleIndex: rules.indexOf(rule),
    level: LEVELS[severity],
    message: { text: `${description}. ${suggestion}` },
    locations: [{ physicalLocation: physical({ file, line }) }],
    ...(places && {
      relatedLocations: places.map((place, id) => ({
        id,
        physicalLocation: physical(place),
        message: { text: place.description },
      })),
    }),
    // GitHub reads only the second.
    partialFingerprints: { 'specgraph/v1': prints[index], primaryLocationLineHash: prints[index] },
  }));
  const driver = {
    name: 'specgraph',
    version,
    rules: rules.map((id) => ({ id, shortDescription: { text: reasons.get(id) ?? id } })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, results }],
  };
}
