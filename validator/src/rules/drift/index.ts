import type { Rule } from '../rule.js';
import { drift } from './drift.js';
import { staleLock } from './stale-lock.js';
import { unmatchedLock } from './unmatched-lock.js';
import { unreadableLock } from './unreadable-lock.js';

export const driftRules: Rule[] = [drift, staleLock, unmatchedLock, unreadableLock];
