/** Of JSON in one result: about 12,000 tokens, which clients take whole. */
const MAX_CHARACTERS = 48_000;
/** The longest list and text to keep, tried in turn. */
const CUTS = [
  [200, 24_000],
  [60, 12_000],
  [25, 4000],
  [10, 1500],
  [10, 300],
] as const;

export const sizeOf = (value: unknown) => JSON.stringify(value).length;

/** How many of the first `most` things fit in one result, given its size with so many. At least one, if there is one. */
export function countThatFits(most: number, sizeWith: (count: number) => number): number {
  let [fits, tooMany] = [Math.min(1, most), most + 1];
  while (tooMany - fits > 1) {
    const middle = Math.floor((fits + tooMany) / 2);
    if (sizeWith(middle) <= MAX_CHARACTERS) fits = middle;
    else tooMany = middle;
  }
  return fits;
}

/** For a result that is too large even with one item: shortens its long lists and texts, and names each. */
export function withinBounds(result: object): object {
  let bounded = result;
  for (const [maxItems, maxLength] of CUTS) {
    if (sizeOf(bounded) <= MAX_CHARACTERS) break;
    const shortened: string[] = [];
    const cut = (value: unknown, path: string): unknown => {
      if (typeof value === 'string' && value.length > maxLength) {
        shortened.push(`${path}: the first ${maxLength} of ${value.length} characters`);
        return `${value.slice(0, maxLength)}…`;
      }
      if (Array.isArray(value)) {
        if (value.length > maxItems) shortened.push(`${path}: the first ${maxItems} of ${value.length}`);
        return value.slice(0, maxItems).map((item, index) => cut(item, `${path}[${index}]`));
      }
      if (typeof value !== 'object' || value === null) return value;
      return Object.fromEntries(
        Object.entries(value).map(([key, each]) => [key, cut(each, path ? `${path}.${key}` : key)]),
      );
    };
    bounded = { ...(cut(result, '') as object), shortened };
  }
  return bounded;
}
