import type { Finding } from './answer.js';

/** Each finding in words, in the order in which answers are given. */
export const FINDING_WORDS: Record<Finding, string> = {
  conflicting: 'conflicting',
  'not-covered': 'not covered',
  'covered-if': 'covered if criteria are met',
  'diagnosis-not-listed': 'diagnosis not listed',
  'see-criteria': 'see the criteria',
};

export const FINDINGS = Object.keys(FINDING_WORDS) as Finding[];
