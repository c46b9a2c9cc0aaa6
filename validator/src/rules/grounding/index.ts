import type { Rule } from '../rule.js';
import { doneButMissing } from './done-but-missing.js';
import { fieldMismatch } from './field-mismatch.js';
import { missingMigration } from './missing-migration.js';
import { missingPath } from './missing-path.js';
import { noCodeYet } from './no-code-yet.js';
import { undeclaredPackage } from './undeclared-package.js';
import { unknownType } from './unknown-type.js';

export const groundingRules: Rule[] = [
  missingPath,
  doneButMissing,
  unknownType,
  fieldMismatch,
  missingMigration,
  undeclaredPackage,
  noCodeYet,
];
