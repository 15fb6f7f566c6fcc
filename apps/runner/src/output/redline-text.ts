import type { RedlinePart, SectionRedline } from '@payercrawl/core/changes';
import { plain } from './print.js';

/** Of unchanged text beside an edit in a long line. */
const CONTEXT_CHARACTERS = 100;

const MARKS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] } as const;
const COLOURS = { same: '', removed: '\x1b[31m', added: '\x1b[32m' } as const;

/** A section's edits, marked as by `git diff --word-diff`, each under the list items that lead to it. */
export function redlineText({ heading, change, lines }: SectionRedline, coloured: boolean): string {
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
  const body = [...shown]
    .sort((a, b) => a - b)
    .flatMap((index) => [...(index > 0 && !shown.has(index - 1) ? ['…'] : []), lineText(lines[index] ?? [], coloured)]);
  return [`## ${plain(heading)}${change === 'changed' ? '' : ` (${change})`}`, ...body].join('\n');
}

function lineText(parts: RedlinePart[], coloured: boolean): string {
  const texts = parts.map(({ type, text }, index) => {
    if (type === 'same') return plain(shortened(text, index === 0, index === parts.length - 1));
    const lead = parts.length === 1 ? (text.match(/^\s*(- )?/)?.[0] ?? '') : '';
    const marked = `${MARKS[type][0]}${plain(text.slice(lead.length))}${MARKS[type][1]}`;
    return lead + (coloured ? `${COLOURS[type]}${marked}\x1b[39m` : marked);
  });
  return texts.join('');
}

function shortened(text: string, first: boolean, last: boolean): string {
  if (text.length <= CONTEXT_CHARACTERS * 2.5) return text;
  const head = text.slice(0, first && !last ? CONTEXT_CHARACTERS / 3 : CONTEXT_CHARACTERS).replace(/\S*$/, '');
  const tail = last && !first ? '' : text.slice(-CONTEXT_CHARACTERS).replace(/^\S*/, '');
  return `${head}…${tail}`;
}
