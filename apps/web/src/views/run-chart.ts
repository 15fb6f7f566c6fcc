import { type RunPoint, successRate } from '@payercrawl/store';
import { html } from 'hono/html';
import type { Html } from './parts.js';

export const CHARTED_RUNS = 20;

const STEP = 9;
const HEIGHT = 36;

/** A bar for each run, newest on the right. Its height is the count of documents, and its red part the share that failed. */
export function runChart(runs: RunPoint[]): Html {
  const tallest = Math.max(1, ...runs.map(({ discovered }) => discovered));
  const describe = (run: RunPoint) =>
    `${run.finishedAt.slice(0, 10)}: ${run.status}, ${run.discovered} listed, ${Math.floor((successRate(run) ?? 0) * 100)}% succeeded`;
  const bars = runs.map((run, index) => {
    const x = (CHARTED_RUNS - runs.length + index) * STEP;
    const height = Math.max(4, Math.round((run.discovered / tallest) * HEIGHT));
    const rate = successRate(run) ?? 0;
    const failed = rate < 1 ? Math.max(2, Math.round(height * (1 - rate))) : 0;
    const bar = (tone: string, length: number) =>
      html`<rect class="${tone}" x="${x}" y="${HEIGHT - height}" width="${STEP - 2}" height="${length}" rx="1"/>`;
    return html`<g><title>${describe(run)}</title>${bar(run.status === 'ok' ? 'healthy' : 'unwell', height)}${failed > 0 && bar('failed', failed)}</g>`;
  });
  const slots = Array.from(
    { length: CHARTED_RUNS - runs.length },
    (_, index) => html`<rect class="slot" x="${index * STEP}" y="${HEIGHT - 2}" width="${STEP - 2}" height="2"/>`,
  );
  const label = `Latest runs. ${runs.slice(-3).map(describe).join('. ')}`;
  return html`<svg class="chart" role="img" aria-label="${label}" width="${CHARTED_RUNS * STEP}" height="${HEIGHT}">${slots}${bars}</svg>`;
}
