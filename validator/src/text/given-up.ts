// The words by which a roadmap or a planning paper sets aside what is defined elsewhere. All are for text in lower case.
import { MENTIONS_PUT_OFF } from './withdrawn.js';

/** Loose, for a line that names a requirement which nothing covers. */
export const FOR_LATER = new RegExp(
  String.raw`${MENTIONS_PUT_OFF.source}|\b(?:deferred|de-?scoped|future|growth (?:scope|phase|features?)|nice[- ]to[- ]have|v2|removed|dropped|cancell?ed|superseded)\b|^\W*(?:growth|vision|backlog)\b`,
);

/** Said of a plan or a phase in a roadmap, after its name. */
export const GIVEN_UP =
  /(?:^|[([—–-])\W{0,6}(?:(?:reverted|superseded|abandoned|cancell?ed|skipped|obsolete|rolled back)(?= {0,2}(?:$|[^\w\s]|(?:by|in)\b))|(?:absorbed|merged|folded) into|replaced by)/;
