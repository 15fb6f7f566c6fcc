const MOST_ANSWERS = 2000;

/** For a pure function that several steps ask about the same short texts, such as a document's headings. */
export function remembered<Answer extends NonNullable<unknown> | null>(
  work: (text: string) => Answer,
): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (answers.size >= MOST_ANSWERS) answers.clear();
    // A copy, since a slice would keep the whole of its document in memory.
    const copy = ` ${text}`.slice(1);
    const answer = work(copy);
    answers.set(copy, answer);
    return answer;
  };
}

/** For work that most documents never need. */
export function whenNeeded<Value extends NonNullable<unknown>>(work: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= work();
    return value;
  };
}
