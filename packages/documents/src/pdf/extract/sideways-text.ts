import { type Box, copyRun, type PageContent, partition, type Rule, type Run } from '../page-content.js';
import { boxOf, countCharacters, type DrawnPage, type DrawnRun, enclose, meets } from './drawn-page.js';
import { type Turn, turnBox, unturnBox } from './turns.js';

const NEAR = 12;

type Line = Box & Pick<Rule, 'white'>;

const plain = (run: DrawnRun): Run => copyRun(run);

/** The page with all of its text upright. A sideways table or page is turned, and a sideways label keeps its spot. */
export function setUpright(page: DrawnPage): PageContent {
  const { number, width, height, horizontals, verticals, links } = page;
  const content = { number, width, height, horizontals, verticals, links };
  if (page.runs.every((run) => run.turn === 0)) return { ...content, runs: page.runs.map(plain) };
  const ofTurn = (turn: Turn) => page.runs.filter((run) => run.turn === turn);
  const turn = ([1, 2, 3] as const).reduce((a, b) => (countCharacters(ofTurn(b)) > countCharacters(ofTurn(a)) ? b : a));
  const block = ofTurn(turn);
  const area = unturnBox(enclose(block.map(boxOf)), turn, page);
  const isTurned = isBlock(block, area, ofTurn(0));
  const rest = page.runs.filter((run) => !isTurned || run.turn !== turn);
  const upright = { ...content, runs: rest.map((run) => (run.turn === 0 ? plain(run) : asLabel(run, page))) };
  return isTurned ? withBlock(upright, block.map(plain), area, turn) : upright;
}

function asLabel(run: DrawnRun, page: DrawnPage): Run {
  const { left, top, bottom } = unturnBox({ ...boxOf(run), top: run.baseline }, run.turn, page);
  return {
    ...plain(run),
    ...(run.turn === 2 ? { left, right: left + run.right - run.left } : { left: left - 1, right: left + 1 }),
    baseline: (top + bottom) / 2,
  };
}

/** Column headings are short, and stand one to a line or among upright text. */
function isBlock(runs: readonly DrawnRun[], area: Box, upright: readonly DrawnRun[]): boolean {
  const written = upright.filter((run) => !run.drawn);
  if (countCharacters(runs) > countCharacters(written) * 4) return true;
  if (written.some((run) => meets(area, boxOf(run)))) return false;
  const isBeside = (a: Run, b: Run) => Math.abs(a.baseline - b.baseline) < 1 && b.left - a.right > a.size;
  const fullLines = runs.filter((run) => run.text.length > 45 || runs.some((other) => isBeside(run, other)));
  return fullLines.length >= 2;
}

/** Sets the block down upright where it starts, with its rules and links, and moves what follows out of its way. */
function withBlock(page: PageContent, block: readonly Run[], textArea: Box, turn: Turn): PageContent {
  const lines: Line[] = [
    ...page.horizontals.map(({ at, from, to, white }) => ({ left: from, right: to, top: at, bottom: at, white })),
    ...page.verticals.map(({ at, from, to }) => ({ left: at, right: at, top: from, bottom: to })),
  ];
  const grow = (box: Box) => enclose([box, ...lines.filter((line) => meets(line, box, NEAR))]);
  const area = grow(grow(textArea));
  const turned = turnBox(area, turn, page);
  const isWholePage = page.runs.every((run) => run.drawn);
  const down = isWholePage ? 0 : area.top - turned.top;
  const isBelow = (run: Run) => run.baseline > area.top;
  const [inside, outside] = partition(page.runs, (run) => run.drawn === true && meets(area, boxOf(run), NEAR));
  const next = outside.filter(isBelow).reduce((least, run) => Math.min(least, run.baseline), Infinity);
  const room = Math.max(0, turned.bottom + down + NEAR * 3 - next);
  const lower = (box: Box, by: number) => ({ ...box, top: box.top + by, bottom: box.bottom + by });
  const move = <Item extends Box>(item: Item): Item => ({
    ...item,
    ...(meets(item, area) ? lower(turnBox(item, turn, page), down) : lower(item, item.top > area.top ? room : 0)),
  });
  const bullets = inside.map((run) => {
    const middle = run.baseline - 3;
    const box = turnBox({ left: run.left, right: run.right, top: middle - 2, bottom: middle + 2 }, turn, page);
    return { ...run, left: box.left, right: box.right, baseline: (box.top + box.bottom) / 2 + 3 };
  });
  const [across, upwards] = partition(lines.map(move), (line) => line.top === line.bottom);
  const [width, height] = turn === 2 ? [page.width, page.height] : [page.height, page.width];
  return {
    number: page.number,
    width,
    height: isWholePage ? height : Math.max(page.height + room, turned.bottom + down),
    runs: [
      ...outside.map((run) => (isBelow(run) ? { ...run, baseline: run.baseline + room } : run)),
      ...[...block, ...bullets].map((run) => ({ ...run, baseline: run.baseline + down })),
    ],
    horizontals: across.map(({ left, right, top, white }) => ({ at: top, from: left, to: right, white })),
    verticals: upwards.map(({ left, top, bottom }) => ({ at: left, from: top, to: bottom })),
    links: page.links.map(move),
  };
}
