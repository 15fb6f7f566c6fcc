/** A sentence, alone or with the list that it introduces. */
export type Point = string | [string, ...Point[]];

/** Printed in every document, so that none can be taken for a payer's own. */
export const INVENTED_NOTICE =
  'This document was invented for the payercrawl practice portal. No insurer issued it, and it must not be used for billing or care.';

export const INVENTED_REFERENCE = 'Practice Portal Evidence Digest, an imaginary journal. 2025;12(3):41-48.';

/** A point's own text, and the points under it. */
export function splitPoint(point: Point): [text: string, ...points: Point[]] {
  return typeof point === 'string' ? [point] : point;
}
