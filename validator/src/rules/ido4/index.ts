import type { Rule } from '../rule.js';
import { formatMarker } from './format-marker.js';
import { unknownMetadata } from './unknown-metadata.js';

export const ido4Rules: Rule[] = [formatMarker, unknownMetadata];
