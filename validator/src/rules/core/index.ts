import type { Rule } from '../rule.js';
import { dependencyCycle } from './dependency-cycle.js';
import { duplicateId } from './duplicate-id.js';
import { invalidSuppression } from './invalid-suppression.js';
import { invalidValue } from './invalid-value.js';
import { malformedHeading } from './malformed-heading.js';
import { missingCriteria } from './missing-criteria.js';
import { missingSection } from './missing-section.js';
import { nothingRecognised } from './nothing-recognised.js';
import { placeholder } from './placeholder.js';
import { statusConflict } from './status-conflict.js';
import { trackerMismatch } from './tracker-mismatch.js';
import { unclosedBlock } from './unclosed-block.js';
import { uncoveredRequirement } from './uncovered-requirement.js';
import { unknownReference } from './unknown-reference.js';
import { unreadContent } from './unread-content.js';
import { unreadableFile } from './unreadable-file.js';
import { waveOrder } from './wave-order.js';
import { wrongTotal } from './wrong-total.js';

export const coreRules: Rule[] = [
  unknownReference,
  duplicateId,
  dependencyCycle,
  invalidValue,
  malformedHeading,
  unreadableFile,
  unclosedBlock,
  nothingRecognised,
  unreadContent,
  uncoveredRequirement,
  statusConflict,
  trackerMismatch,
  waveOrder,
  wrongTotal,
  missingSection,
  missingCriteria,
  placeholder,
  invalidSuppression,
];
