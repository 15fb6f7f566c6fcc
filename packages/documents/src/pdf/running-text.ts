import type { Grid } from './grids.js';
import { groupByBaseline, isConnective, toLine } from './lines.js';
import { holds, type PageContent, type Run } from './page-content.js';

interface EdgeLine {
  runs: Run[];
  text: string;
  /** The text without its page number. */
  wording: string;
  key: string;
}

const BAND_SHARE = 0.17;
const PAGE_LABEL = /\bpage:? \d+(?: (?:of|\/) \d+)?|^\W*\d{1,4}(?:(?: of | ?\/ ?)\d+)?\W*$/gi;
const PAGE_OF_PAGES = /^Page \d+ of \d+\b|\bPage \d+ of \d+$/;

/** Finds the lines that repeat at the top or bottom of the pages: their runs, and each distinct text. */
export function findRunningText(
  pages: readonly PageContent[],
  grids: readonly Grid[][],
): { runs: Set<Run>; texts: string[] } {
  const bands = pages.flatMap((page, index) =>
    (['top', 'bottom'] as const).map((edge) => ({ page, edge, lines: edgeLines(page, grids[index] ?? [], edge) })),
  );
  const counts = new Map<string, number>();
  for (const { key } of bands.flatMap((band) => band.lines)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const enough = Math.max(2, pages.length * 0.4);
  const runs = new Set<Run>();
  const texts = new Map<string, string>();
  for (const { page, edge, lines } of bands) {
    const firstUnique = lines.findIndex(({ key }) => (counts.get(key) ?? 0) < enough);
    // A page label gives a footer away even where nothing repeats. On top of page 1 it may be part of the title block.
    const labelled =
      edge === 'bottom' || page.number > 1 ? lines.findIndex(({ text }) => PAGE_OF_PAGES.test(text)) : -1;
    const running = lines.slice(0, Math.max(firstUnique < 0 ? lines.length : firstUnique, labelled + 1));
    for (const line of edge === 'top' ? running : running.reverse()) {
      for (const run of line.runs) runs.add(run);
      if (!texts.has(line.wording)) texts.set(line.wording, line.text);
    }
  }
  return { runs, texts: [...texts.values()] };
}

function withoutNumber(text: string, pageNumber: number): string {
  const [first, last] = [`${pageNumber} `, ` ${pageNumber}`];
  if (text.startsWith(first)) return `#${text.slice(first.length)}`;
  return text.endsWith(last) ? `${text.slice(0, -last.length)}#` : text;
}

/** The lines near one edge, from the edge inwards. A table's repeated header row is not among them. */
function edgeLines(page: PageContent, grids: readonly Grid[], edge: 'top' | 'bottom'): EdgeLine[] {
  const depth = (y: number) => (edge === 'top' ? y : page.height - y);
  const band = page.height * BAND_SHARE;
  const tables = grids.filter((grid) => grid.isTable && Math.max(depth(grid.top), depth(grid.bottom)) > band);
  const near = page.runs.filter(
    (run) => depth(run.baseline) < band * 1.4 && !tables.some((table) => holds(table, run)),
  );
  const lines = groupByBaseline(near).flatMap((runs) => {
    const line = toLine(runs, page.number, page.width);
    if (!line) return [];
    const wording = withoutNumber(line.text.replace(PAGE_LABEL, '#'), page.number);
    // A lone "or" between criteria can head several pages by chance.
    const chance = isConnective(wording) ? page.number : '';
    return {
      runs,
      text: line.text,
      wording,
      key: `${edge} ${Math.round(depth(line.baseline) / 4)} ${wording}${chance}`,
    };
  });
  return edge === 'top' ? lines : lines.reverse();
}
