import type { Rule } from '../rule.js';
import { blanketRisk } from './blanket-risk.js';
import { capabilitySize } from './capability-size.js';
import { droppedCapability } from './dropped-capability.js';
import { droppedCondition } from './dropped-condition.js';
import { droppedStakeholder } from './dropped-stakeholder.js';
import { effortMismatch } from './effort-mismatch.js';
import { formatMarker } from './format-marker.js';
import { incompleteHeader } from './incomplete-header.js';
import { overtrustedAi } from './overtrusted-ai.js';
import { thinDescription } from './thin-description.js';
import { unknownMetadata } from './unknown-metadata.js';

export const ido4Rules: Rule[] = [
  formatMarker,
  unknownMetadata,
  droppedCapability,
  droppedCondition,
  incompleteHeader,
  thinDescription,
  blanketRisk,
  overtrustedAi,
  capabilitySize,
  effortMismatch,
  droppedStakeholder,
];
