import type { RedlinePart } from './redline.js';

/** The lines that have edits, each under the list items that lead to it. Null stands for lines left out. */
export function editedLines(lines: RedlinePart[][]): (RedlinePart[] | null)[] {
  const shown = new Set<number>();
  const indentOf = (index: number) => lines[index]?.[0]?.text.search(/\S|$/) ?? 0;
  const isListItem = (index: number) => /^\s*(- |\d+\. )/.test(lines[index]?.[0]?.text ?? '');
  for (const [index, line] of lines.entries()) {
    if (line.every(({ type }) => type === 'same')) continue;
    shown.add(index);
    // "One of the following" three lines up is what gives an edit its meaning.
    for (let above = index - 1, child = index; above >= 0 && isListItem(child); above -= 1) {
      if (indentOf(above) >= indentOf(child) && (isListItem(above) || indentOf(above) > 0)) continue;
      shown.add(above);
      child = above;
    }
  }
  return [...shown]
    .sort((a, b) => a - b)
    .flatMap((index) => [...(index > 0 && !shown.has(index - 1) ? [null] : []), lines[index] ?? []]);
}
