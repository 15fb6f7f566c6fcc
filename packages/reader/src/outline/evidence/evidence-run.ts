import type { Part } from '../part.js';
import { readsAsEvidence, weigh } from './weigh.js';

/**
 * Tells whether the part at an index is background that reviews evidence, or that continues such background. The parts
 * before `first` never are. Ask in order. A part is weighed only if an answer depends on it.
 */
export function evidenceAmong(parts: readonly Part[], first = 0): (index: number) => boolean {
  let next = first;
  let isInEvidence = false;
  return (index) => {
    if (index < first || parts[index]?.role !== 'background') return false;
    const unread = parts.slice(next, index + 1);
    const start = unread.findLastIndex(({ role }) => role !== 'background') + 1;
    next = index + 1;
    isInEvidence =
      (isInEvidence && start === 0) || unread.slice(start).some(({ blocks }) => readsAsEvidence(weigh(blocks)));
    return isInEvidence;
  };
}
