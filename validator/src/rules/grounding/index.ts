import type { Rule } from '../rule.js';

export const groundingRules: Rule[] = [];
