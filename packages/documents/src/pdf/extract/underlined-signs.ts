import type { Rule } from '../page-content.js';
import type { DrawnPage } from './drawn-page.js';

const SIGNS: Record<string, string> = { '>': '≥', '<': '≤', '+': '±' };
const HALF_SIGN_EMS = 0.29;

/** Authors often type ≥, ≤ and ± as an underlined >, < or +. Read without the line, a threshold would be wrong. */
export function readUnderlinedSigns({ runs, horizontals }: DrawnPage): void {
  for (const run of runs) {
    if (run.turn !== 0 || !/[<>+]/.test(run.text)) continue;
    run.text = run.text.replace(/[<>+]/g, (sign, index: number) => {
      const [centre, half] = [run.centres[index] ?? 0, run.size * HALF_SIGN_EMS];
      const underlines = ({ at, from, to }: Rule) =>
        at > run.baseline &&
        at < run.baseline + 3 &&
        Math.abs(from - centre + half) < 3.5 &&
        Math.abs(to - centre - half) < 3.5;
      return horizontals.some(underlines) ? (SIGNS[sign] ?? sign) : sign;
    });
  }
}
