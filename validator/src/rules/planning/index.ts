import type { Rule } from '../rule.js';

export const planningRules: Rule[] = [];
