const SEATS = 160;

/** Lets a request give up its place in the crawler while its work goes on. */
export interface Seat {
  /** For work that holds little memory and now waits only for a parser or the disk. */
  take(): void;
  /** The work needs the network after all. Others may too, so from now on each keeps its place. */
  giveUp(): void;
}

/** Small documents wait here to be parsed and stored, so that both are done in groups and fetching goes on. */
export class WaitingRoom {
  private readonly seated = new Set<Promise<void>>();
  private readonly standing = new Set<() => void>();
  private isOpen = true;

  constructor(private readonly onCrash: (error: unknown) => void) {}

  /** Resolves when the work is over, or has a seat. */
  admit(work: (seat: Seat) => Promise<void>): Promise<void> {
    return new Promise((leavePlace) => {
      const sit = () => {
        this.standing.delete(sit);
        this.seated.add(working);
        leavePlace();
      };
      const take = () => {
        if (!this.isOpen) return;
        this.standing.add(sit);
        this.seatNext();
      };
      const working: Promise<void> = Promise.resolve({ take, giveUp: () => this.close() })
        .then(work)
        .catch(this.onCrash)
        .then(() => {
          this.standing.delete(sit);
          this.seated.delete(working);
          leavePlace();
          this.seatNext();
        });
    });
  }

  async emptied(): Promise<void> {
    await Promise.all(this.seated);
  }

  private seatNext(): void {
    const [next] = this.standing;
    if (this.seated.size < SEATS) next?.();
  }

  private close(): void {
    this.isOpen = false;
    this.standing.clear();
  }
}
