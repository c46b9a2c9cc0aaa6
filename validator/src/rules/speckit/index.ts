import type { Rule } from '../rule.js';

export const speckitRules: Rule[] = [];
