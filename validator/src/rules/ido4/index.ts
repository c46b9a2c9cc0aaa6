import type { Rule } from '../rule.js';

export const ido4Rules: Rule[] = [];
