import type { Rule } from '../rule.js';
import { acceptedGap } from './accepted-gap.js';
import { incompleteComposition } from './incomplete-composition.js';
import { misplacedCapability } from './misplaced-capability.js';
import { missingAcceptance } from './missing-acceptance.js';
import { staleCapabilityIndex } from './stale-capability-index.js';
import { staleReview } from './stale-review.js';
import { unknownRelease } from './unknown-release.js';
import { verificationGap } from './verification-gap.js';

export const capabilitiesRules: Rule[] = [
  missingAcceptance,
  verificationGap,
  acceptedGap,
  staleReview,
  unknownRelease,
  incompleteComposition,
  misplacedCapability,
  staleCapabilityIndex,
];
