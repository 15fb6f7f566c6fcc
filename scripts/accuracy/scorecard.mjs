/** Counts checks under named figures, and keeps a line for each disagreement. */
export class Scorecard {
  #figures = new Map();
  #lines = [];

  /** `target` is the least share of checks that must pass, or null for a figure that is only reported. */
  count(name, passed, target = 1) {
    const figure = this.#figures.get(name) ?? { passed: 0, total: 0, target };
    figure.total += 1;
    if (passed) figure.passed += 1;
    this.#figures.set(name, figure);
  }

  /** Counts whether the parser's value is the expected one, and notes it when not. */
  compare(name, file, actual, expected) {
    this.count(name, actual === expected);
    if (actual === expected) return;
    this.note(file, `${name}: parsed ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`);
  }

  note(file, text) {
    this.#lines.push(`${file}: ${text}`);
  }

  get isEmpty() {
    return this.#figures.size === 0;
  }

  get missedTarget() {
    return [...this.#figures.values()].some(isMissed);
  }

  toString() {
    const rows = [...this.#figures].map(([name, figure]) => {
      const { passed, total, target } = figure;
      // Rounded down, so that 100% always means every one.
      const percent = (Math.floor((passed / total) * 10_000) / 100).toFixed(2);
      const verdict = target === null ? '' : `  target ${target * 100}%${isMissed(figure) ? '  MISSED' : ''}`;
      return `${name.padEnd(48)}${`${passed}/${total}`.padStart(12)}${percent.padStart(8)}%${verdict}`;
    });
    return [...this.#lines, '', ...rows].join('\n').trim();
  }
}

function isMissed({ passed, total, target }) {
  return target !== null && passed / total < target;
}
