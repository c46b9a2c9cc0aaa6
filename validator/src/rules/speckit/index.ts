import type { Rule } from '../rule.js';
import { duplicateFeatureNumber } from './duplicate-feature-number.js';
import { wrongTotal } from './wrong-total.js';

export const speckitRules: Rule[] = [wrongTotal, duplicateFeatureNumber];
