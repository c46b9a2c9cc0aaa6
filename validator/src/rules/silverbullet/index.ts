import type { Rule } from '../rule.js';
import { emptyArtifact } from './empty-artifact.js';
import { emptyTable } from './empty-table.js';
import { missingField } from './missing-field.js';
import { missingLinkedSpec } from './missing-linked-spec.js';
import { missingReason } from './missing-reason.js';
import { orphanedComponent } from './orphaned-component.js';
import { unlistedArtifact } from './unlisted-artifact.js';
import { unmarkedArtifact } from './unmarked-artifact.js';
import { unresumableManifest } from './unresumable-manifest.js';

export const silverbulletRules: Rule[] = [
  unlistedArtifact,
  unmarkedArtifact,
  emptyArtifact,
  missingReason,
  unresumableManifest,
  missingField,
  emptyTable,
  orphanedComponent,
  missingLinkedSpec,
];
