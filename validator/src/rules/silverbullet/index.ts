import type { Rule } from '../rule.js';

export const silverbulletRules: Rule[] = [];
