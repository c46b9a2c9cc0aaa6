import type { Rule } from '../rule.js';
import { competingChanges } from './competing-changes.js';
import { conflictingDelta } from './conflicting-delta.js';
import { droppedScenario } from './dropped-scenario.js';
import { longRequirement } from './long-requirement.js';
import { misnumberedTask } from './misnumbered-task.js';
import { misplacedRequirement } from './misplaced-requirement.js';
import { misplacedSpec } from './misplaced-spec.js';
import { missingBaseRequirement } from './missing-base-requirement.js';
import { missingDelta } from './missing-delta.js';
import { missingStatement } from './missing-statement.js';
import { thinPurpose } from './thin-purpose.js';
import { unarchivableChange } from './unarchivable-change.js';

export const openspecRules: Rule[] = [
  missingDelta,
  missingBaseRequirement,
  droppedScenario,
  conflictingDelta,
  unarchivableChange,
  competingChanges,
  misplacedRequirement,
  misplacedSpec,
  missingStatement,
  thinPurpose,
  longRequirement,
  misnumberedTask,
];
