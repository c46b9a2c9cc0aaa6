import type { Rule } from '../rule.js';

export const prdRules: Rule[] = [];
