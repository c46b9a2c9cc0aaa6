import type { Rule } from '../rule.js';
import { conflictingPriority } from './conflicting-priority.js';
import { mismatchedId } from './mismatched-id.js';
import { unlistedItem } from './unlisted-item.js';

export const ccwRules: Rule[] = [mismatchedId, unlistedItem, conflictingPriority];
