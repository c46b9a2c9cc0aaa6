import type { Rule } from '../rule.js';
import { duplicateFeatureNumber } from './duplicate-feature-number.js';

export const speckitRules: Rule[] = [duplicateFeatureNumber];
