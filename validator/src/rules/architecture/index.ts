import type { Rule } from '../rule.js';

export const architectureRules: Rule[] = [];
