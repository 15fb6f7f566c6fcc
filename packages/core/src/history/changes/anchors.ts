import { groupBy } from './group-by.js';

/** Where one item stands in each of two lists. */
export interface Anchor {
  before: number;
  after: number;
}

/** Items that can be taken to have stayed, in order. Two long lists can be compared between them, piece by piece. */
export function findAnchors(before: string[], after: string[]): Anchor[] {
  const placesIn = (items: string[]) => groupBy(items.keys(), (index) => items[index]);
  const later = placesIn(after);
  const shared = [...placesIn(before)].map(([item, from]) => ({ from, to: later.get(item) ?? [] }));
  // An item that occurs as often in both lists is the surest. Of any other, the wrong copies may be paired.
  const sure = shared.filter(({ from, to }) => from.length === to.length);
  const pairs = (sure.length > 0 ? sure : shared).flatMap(({ from, to }) =>
    from.slice(0, to.length).map((place, copy) => ({ before: place, after: to[copy] as number })),
  );
  return longestInOrder(pairs.sort((a, b) => a.before - b.before));
}

interface Chain {
  last: Anchor;
  rest: Chain | undefined;
}

/** The most pairs that do not cross, by patience sorting. */
function longestInOrder(pairs: Anchor[]): Anchor[] {
  // For each length, the chain that ends earliest.
  const chains: Chain[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, chains.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((chains[middle] as Chain).last.after < pair.after) low = middle + 1;
      else high = middle;
    }
    chains[low] = { last: pair, rest: chains[low - 1] };
  }
  const anchors: Anchor[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) anchors.push(chain.last);
  return anchors.reverse();
}
