import type { Rule } from '../rule.js';

export const capabilitiesRules: Rule[] = [];
