import type { Rule } from '../rule.js';
import { apiNaming } from './api-naming.js';
import { conflictingEndpoint } from './conflicting-endpoint.js';
import { conflictingNumber } from './conflicting-number.js';
import { conflictingTechnology } from './conflicting-technology.js';
import { docsToUpdate } from './docs-to-update.js';
import { impliedRequirement } from './implied-requirement.js';
import { inconsistentTerm } from './inconsistent-term.js';
import { mixedDirectories } from './mixed-directories.js';
import { mixedNaming } from './mixed-naming.js';
import { openQuestion } from './open-question.js';
import { projectRule } from './project-rule.js';
import { reinventedFeature } from './reinvented-feature.js';
import { taskOrder } from './task-order.js';
import { unplannedDesign } from './unplanned-design.js';
import { unreachableTarget } from './unreachable-target.js';
import { vagueWording } from './vague-wording.js';

export const contentRules: Rule[] = [
  conflictingTechnology,
  conflictingNumber,
  conflictingEndpoint,
  unreachableTarget,
  vagueWording,
  openQuestion,
  inconsistentTerm,
  impliedRequirement,
  unplannedDesign,
  taskOrder,
  projectRule,
  reinventedFeature,
  mixedNaming,
  mixedDirectories,
  apiNaming,
  docsToUpdate,
];
