import { architectureRules } from '../rules/architecture/index.js';
import { capabilitiesRules } from '../rules/capabilities/index.js';
import { ccwRules } from '../rules/ccw/index.js';
import { contentRules } from '../rules/content/index.js';
import { coreRules } from '../rules/core/index.js';
import { groundingRules } from '../rules/grounding/index.js';
import { ido4Rules } from '../rules/ido4/index.js';
import { kiroRules } from '../rules/kiro/index.js';
import { knowledgeRules } from '../rules/knowledge/index.js';
import { openspecRules } from '../rules/openspec/index.js';
import { planningRules } from '../rules/planning/index.js';
import type { Rule } from '../rules/rule.js';
import { silverbulletRules } from '../rules/silverbullet/index.js';
import { speckitRules } from '../rules/speckit/index.js';
import { taskRules } from '../rules/tasks/index.js';
import { driftRules } from '../rules/drift/index.js';

/** Every rule, under the heading that lists it. */
export const RULE_GROUPS: Readonly<Record<string, readonly Rule[]>> = {
  Structure: coreRules,
  Content: contentRules,
  Planning: planningRules,
  Tasks: taskRules,
  'Grounding in the code': groundingRules,
  Drift: driftRules,
  ido4: ido4Rules,
  Kiro: kiroRules,
  OpenSpec: openspecRules,
  'Spec Kit': speckitRules,
  'Silver Bullet': silverbulletRules,
  CCW: ccwRules,
  Capabilities: capabilitiesRules,
  Knowledge: knowledgeRules,
  Architecture: architectureRules,
};

export const RULES: readonly Rule[] = Object.values(RULE_GROUPS).flat();
export const RULE_NAMES: readonly string[] = RULES.map((rule) => rule.name);
