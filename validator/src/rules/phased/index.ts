import type { Rule } from '../rule.js';

export const phasedRules: Rule[] = [];
