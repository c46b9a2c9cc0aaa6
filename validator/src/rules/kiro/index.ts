import type { Rule } from '../rule.js';

export const kiroRules: Rule[] = [];
