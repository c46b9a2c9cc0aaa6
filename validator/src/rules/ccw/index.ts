import type { Rule } from '../rule.js';

export const ccwRules: Rule[] = [];
