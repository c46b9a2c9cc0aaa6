import type { Rule } from '../rule.js';

export const openspecRules: Rule[] = [];
