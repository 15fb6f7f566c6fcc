import type { Grid } from './grids.js';
import { isContentsLine } from './lines.js';
import type { Box, PageContent, Run } from './page-content.js';

/** The boxes that stand to the right of other text: ruled ones, or whatever is beside a table of contents. */
export function findSideBoxes(page: PageContent, grids: readonly Grid[]): Box[] {
  const ruled = grids.filter(
    (grid) =>
      !grid.isTable &&
      grid.left > page.width * 0.42 &&
      grid.right - grid.left > 100 &&
      !grids.some(
        (other) =>
          other.isTable &&
          other.left < grid.left &&
          other.right > grid.left &&
          other.top <= grid.top &&
          other.bottom >= grid.bottom,
      ) &&
      page.runs.some((run) => run.right < grid.left && run.baseline > grid.top && run.baseline < grid.bottom),
  );
  return ruled.length > 0 ? ruled : besideContents(page);
}

function besideContents({ runs, width }: PageContent): Box[] {
  const leaders = runs.filter((run) => isContentsLine(run.text));
  if (leaders.length < 2 || leaders.some((run) => run.right > width * 0.62)) return [];
  const ends = Math.max(...leaders.map((run) => run.right));
  const isPageNumber = (run: Run) => /^(?:\d+|Page)$/.test(run.text) && run.left < ends + 25;
  const left = Math.max(ends, ...runs.filter(isPageNumber).map((run) => run.right)) + 2;
  const top = Math.min(...leaders.map((run) => run.baseline - run.size * 2.8));
  const last = Math.max(...leaders.map((run) => run.baseline));
  const below = runs.filter((run) => run.baseline > last + 2 && run.left < ends);
  return [{ left, top, right: width, bottom: Math.min(...below.map((run) => run.baseline - run.size)) }];
}
