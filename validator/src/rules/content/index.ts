import type { Rule } from '../rule.js';
import { conflictingNumber } from './conflicting-number.js';
import { conflictingTechnology } from './conflicting-technology.js';
import { unreachableTarget } from './unreachable-target.js';
import { vagueWording } from './vague-wording.js';

export const contentRules: Rule[] = [
  conflictingTechnology,
  conflictingNumber,
  unreachableTarget,
  vagueWording,
];
