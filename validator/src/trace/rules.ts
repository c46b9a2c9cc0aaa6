import type { Rule } from '../rules/rule.js';

export const driftRules: Rule[] = [];
