import type { Rule } from '../rule.js';
import { complexFunction } from './complex-function.js';
import { emptyComponent } from './empty-component.js';
import { forbiddenImport } from './forbidden-import.js';
import { importCycle } from './import-cycle.js';
import { longFunction } from './long-function.js';
import { mutableExport } from './mutable-export.js';
import { oversizedModule } from './oversized-module.js';
import { sqlConcatenation } from './sql-concatenation.js';
import { swallowedError } from './swallowed-error.js';
import { tooManyParameters } from './too-many-parameters.js';
import { unassignedFile } from './unassigned-file.js';
import { uncheckedSource } from './unchecked-source.js';

export const architectureRules: Rule[] = [
  forbiddenImport,
  importCycle,
  emptyComponent,
  unassignedFile,
  uncheckedSource,
  longFunction,
  tooManyParameters,
  complexFunction,
  oversizedModule,
  swallowedError,
  sqlConcatenation,
  mutableExport,
];
