import type { Rule } from '../rule.js';
import { earsForm } from './ears-form.js';

export const kiroRules: Rule[] = [earsForm];
