import type { Rule } from '../rule.js';
import { codeInSpec } from './code-in-spec.js';
import { fewCriteria } from './few-criteria.js';
import { incompleteEntity } from './incomplete-entity.js';
import { lostContext } from './lost-context.js';
import { missingTopic } from './missing-topic.js';
import { oversizedTask } from './oversized-task.js';
import { undeclaredDependency } from './undeclared-dependency.js';
import { undefinedContract } from './undefined-contract.js';
import { unexplainedDecision } from './unexplained-decision.js';
import { unknownField } from './unknown-field.js';
import { unknownSection } from './unknown-section.js';
import { untestableCriterion } from './untestable-criterion.js';

export const planningRules: Rule[] = [
  lostContext,
  unknownSection,
  undeclaredDependency,
  fewCriteria,
  untestableCriterion,
  oversizedTask,
  undefinedContract,
  incompleteEntity,
  unknownField,
  unexplainedDecision,
  missingTopic,
  codeInSpec,
];
