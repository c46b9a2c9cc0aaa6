import type { Rule } from '../rule.js';

export const knowledgeRules: Rule[] = [];
