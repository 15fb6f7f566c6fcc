import type { RedlinePart } from './redline.js';

/** The lines that have edits, each under the list items that lead to it. Null stands for lines left out. */
export function editedLines(lines: RedlinePart[][]): (RedlinePart[] | null)[] {
  const leads = leadIns(lines);
  const shown = new Set<number>();
  for (const [index, line] of lines.entries()) {
    if (line.every(({ type }) => type === 'same')) continue;
    // "One of the following" three lines up is what gives an edit its meaning.
    for (let at: number | undefined = index; at !== undefined && !shown.has(at); at = leads[at]) shown.add(at);
  }
  return lines.flatMap((line, index) => {
    if (!shown.has(index)) return [];
    return index > 0 && !shown.has(index - 1) ? [null, line] : [line];
  });
}

/** For each list item, the index of the line that it hangs from: the nearest with less indent, or a paragraph. */
function leadIns(lines: RedlinePart[][]): (number | undefined)[] {
  const open: { index: number; depth: number }[] = [];
  return lines.map((line, index) => {
    const text = line[0]?.text ?? '';
    const isListItem = /^\s*(- |\d+\. )/.test(text);
    const indent = text.search(/\S|$/);
    const depth = isListItem || indent > 0 ? indent + 1 : 0;
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    const lead = open.at(-1)?.index;
    open.push({ index, depth });
    return isListItem ? lead : undefined;
  });
}
