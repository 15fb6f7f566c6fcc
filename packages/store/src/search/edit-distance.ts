/** The distances from some text to each beginning of `word`. Swapping two neighbours is one edit. */
export class Distances {
  private constructor(
    private readonly word: string,
    readonly row: number[],
    private readonly earlier?: { row: number[]; letter: string },
  ) {}

  /** From the empty text. */
  static to(word: string): Distances {
    return new Distances(
      word,
      Array.from({ length: word.length + 1 }, (_, at) => at),
    );
  }

  /** To the nearest beginning. No longer text is nearer. */
  get least(): number {
    return Math.min(...this.row);
  }

  /** To the whole word. */
  get whole(): number {
    return this.row.at(-1) as number;
  }

  /** From the text with more letters. */
  after(letters: string): Distances {
    return letters.split('').reduce<Distances>((distances, letter) => distances.afterLetter(letter), this);
  }

  private afterLetter(letter: string): Distances {
    const { word, row, earlier } = this;
    const next = [(row[0] as number) + 1];
    for (let at = 1; at <= word.length; at += 1) {
      const isSwap = earlier && letter === word[at - 2] && earlier.letter === word[at - 1];
      next[at] = Math.min(
        (row[at] as number) + 1,
        (next[at - 1] as number) + 1,
        (row[at - 1] as number) + Number(letter !== word[at - 1]),
        isSwap ? (earlier.row[at - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    return new Distances(word, next, { row, letter });
  }
}
