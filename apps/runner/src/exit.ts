import type { RunSummary } from '@payercrawl/core';

export const EXIT = { healthy: 0, someFailed: 1, usage: 2, unhealthy: 3, interrupted: 130 } as const;

/** Wrong usage or settings. The message names the cause and the fix. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** The command was right, but could not do its work. The message names the cause and the fix. */
export class UnhealthyError extends Error {
  override readonly name = 'UnhealthyError';
}

export function exitCodeOf(summaries: Pick<RunSummary, 'status' | 'stopped'>[]): number {
  const stoppedBy = (cause: string) => summaries.some(({ stopped }) => stopped?.by === cause);
  const statuses = summaries.map(({ status }) => status);
  if (stoppedBy('interrupted')) return EXIT.interrupted;
  if (stoppedBy('storage') || statuses.some((status) => status !== 'ok' && status !== 'partial')) return EXIT.unhealthy;
  return statuses.includes('partial') ? EXIT.someFailed : EXIT.healthy;
}
