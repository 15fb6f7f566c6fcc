import type { Link } from '../model.js';
import { linkTarget } from '../spans.js';
import { toLines } from './lines.js';
import { type Box, copyRun, holds, type PageContent, type Run } from './page-content.js';

/** The page's links with the words under them. A link that wraps is one link. */
export function findLinks(page: PageContent, sideBoxes: readonly Box[]): Link[] {
  const links: Link[] = [];
  let previous: PageContent['links'][number] | undefined;
  for (const area of page.links) {
    const near = page.runs.filter(
      (run) => !run.drawn && run.baseline > area.top && run.baseline < area.bottom + run.size,
    );
    const words = near.flatMap(toWords).filter((word) => holds(area, word));
    const text = toLines(words, page.number, page.width)
      .map((line) => line.text)
      .join(' ');
    const last = links.at(-1);
    if (last && previous?.url === area.url && Math.abs(area.top - previous.bottom) < 6) {
      last.text = `${last.text} ${text}`.trim();
    } else {
      const aside = words.some((word) => sideBoxes.some((box) => holds(box, word)));
      links.push({ url: area.url, text, page: page.number, ...(aside && { region: 'aside' }) });
    }
    previous = area;
  }
  return links;
}

/** The runs, each with the words of it that the page's links cover. */
export function withLinks(runs: readonly Run[], areas: PageContent['links']): Run[] {
  const targets = areas.flatMap((area) => {
    const url = linkTarget(area.url);
    return url ? { left: area.left, top: area.top, right: area.right, bottom: area.bottom, url } : [];
  });
  return runs.map((run) => {
    const near = targets.filter((area) => run.baseline > area.top && run.baseline < area.bottom + run.size);
    if (near.length === 0 || run.drawn) return run;
    const links = toWords(run).flatMap((word) => {
      const area = near.find((each) => holds(each, word));
      return area ? { start: word.start, text: word.text, url: area.url } : [];
    });
    return links.length > 0 ? Object.assign(copyRun(run), { links }) : run;
  });
}

/** Places each word by its share of the run's letters, which is near enough to tell what a link covers. */
function toWords(run: Run): (Run & { start: number })[] {
  const { baseline, size, bold, italic, family, colour } = run;
  const letter = (run.right - run.left) / run.text.length;
  return [...run.text.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
    text,
    start: index,
    left: run.left + index * letter,
    right: run.left + (index + text.length) * letter,
    baseline,
    size,
    bold,
    italic,
    family,
    colour,
  }));
}
