import type { Rule } from '../rule.js';
import { parallelConflict } from './parallel-conflict.js';
import { undecidedTask } from './undecided-task.js';
import { unknownScript } from './unknown-script.js';
import { unmeasuredTarget } from './unmeasured-target.js';
import { unplannedFile } from './unplanned-file.js';

export const taskRules: Rule[] = [
  parallelConflict,
  undecidedTask,
  unknownScript,
  unmeasuredTarget,
  unplannedFile,
];
