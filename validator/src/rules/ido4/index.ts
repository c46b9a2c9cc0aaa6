import type { Rule } from '../rule.js';
import { droppedCapability } from './dropped-capability.js';
import { droppedCondition } from './dropped-condition.js';
import { formatMarker } from './format-marker.js';
import { unknownMetadata } from './unknown-metadata.js';

export const ido4Rules: Rule[] = [formatMarker, unknownMetadata, droppedCapability, droppedCondition];
