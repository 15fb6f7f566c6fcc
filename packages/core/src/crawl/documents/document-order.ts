import type { ListedEntry } from '../../history/roster.js';

/** A shorter listing cannot hold enough failures to end a run. */
const FEWEST_TO_SAMPLE = 9;

/**
 * The order in which to fetch documents, so that a run of refused ones does not end the crawl before the rest. Those
 * that have failed before go last, and the listing's middle and end are tried early.
 */
export function inFetchingOrder(listed: ListedEntry[], triesOf: (id: string) => number): ListedEntry[] {
  const sound = listed.filter(({ id }) => triesOf(id) === 0);
  const failing = listed.filter(({ id }) => triesOf(id) > 0).sort((a, b) => triesOf(a.id) - triesOf(b.id));
  const ordered = [...sound, ...failing];
  const sampled = sound.length >= FEWEST_TO_SAMPLE ? sound.length : ordered.length;
  if (sampled < FEWEST_TO_SAMPLE) return ordered;
  const samples = [0, sampled >> 1, sampled - 1].map((index) => ordered[index] as ListedEntry);
  return [...new Set([...(sampled === sound.length ? [] : sound), ...samples, ...ordered])];
}
