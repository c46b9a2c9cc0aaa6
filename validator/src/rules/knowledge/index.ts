import type { Rule } from '../rule.js';
import { malformedEntry } from './malformed-entry.js';

export const knowledgeRules: Rule[] = [malformedEntry];
