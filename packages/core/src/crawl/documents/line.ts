/** One that keeps the others waiting for this long is passed over. A new parser thread needs less. */
const PATIENCE_MS = 3000;

export interface PlaceInLine {
  /** Resolves once those ahead have had their turn, have left, or have been passed over. */
  turn(): Promise<void>;
  leave(): void;
}

/** Keeps documents in the order in which they were asked for, whichever is answered or parsed first. */
export class Line {
  /** Each has `go` once it is ready. */
  private readonly standing = new Set<{ go?(): void }>();
  private ready = 0;
  private timer: NodeJS.Timeout | undefined;

  join(): PlaceInLine {
    const place: { go?(): void } = {};
    this.standing.add(place);
    return {
      turn: () =>
        new Promise((resolve) => {
          if (!this.standing.has(place)) return resolve();
          place.go = resolve;
          this.ready += 1;
          // Not before the caller awaits its turn, or those behind it would be woken first.
          queueMicrotask(() => this.advance());
        }),
      leave: () => {
        if (this.standing.delete(place)) this.advance();
      },
    };
  }

  private advance(isOutOfPatience = false): void {
    for (const place of this.standing) {
      if (!place.go && !(isOutOfPatience && this.ready > 0)) break;
      this.standing.delete(place);
      this.stopWaiting();
      if (!place.go) continue;
      this.ready -= 1;
      place.go();
    }
    if (this.ready > 0) this.timer ??= setTimeout(() => this.advance(true), PATIENCE_MS);
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
