// What can differ between two copies of one edition. Hashes of text and of records both leave it out.

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? )?`;
const DAY = [
  String.raw`\d{1,4}[/.-]\d{1,2}[/.-]\d{1,4}`,
  String.raw`${MONTH} \d{1,2}(?:st|nd|rd|th)?,? \d{4}`,
  String.raw`\d{1,2}(?:st|nd|rd|th)?[ -]${MONTH},?[ -]\d{2,4}`,
].join('|');
const TIME = String.raw`\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\b\.?)?(?: ?(?:Z|UTC|GMT|[ECMP][SD]?T)\b)?(?: ?[+-]\d\d:?\d\d)?`;
const MOMENT = `${WEEKDAY}(?:${TIME},? (?:on )?)?(?:${DAY})(?:(?:T|,? (?:at |- )?)${TIME})?`;
/** Words that date a copy. Those that date a policy, such as "updated" and "published", are not among them. */
const COPY_LABELS = [
  'printed',
  'downloaded',
  'generated',
  'exported',
  'rendered',
  'viewed',
  'accessed',
  'retrieved',
  '(?:print|printing|download|generation|run) (?:date|time)',
  'date of (?:print|printing|download)',
  '(?:PDF|page|copy|report) (?:was )?created',
  'valid only',
  "today(?: is|[’']s date(?: is)?)",
];
const PRINT_STAMP = new RegExp(
  [
    String.raw`\b(?:${COPY_LABELS.join('|')})(?: (?:by|from|for) \S{1,80}(?: \S{1,30})??)?(?: (?:on|at|date))?[:*|\s]{1,6}${MOMENT}`,
    // A browser's own header.
    `^(?:${DAY}),? ${TIME}`,
  ].join('|'),
  'gim',
);
/** Every DAY has a match of this, which is quick to find because it starts with a digit. */
const DAY_DIGITS = new RegExp(
  String.raw`\d(?:[/.-]\d{1,2}[/.-]\d|(?:st|nd|rd|th)?(?:,? \d{4}|[ -]${MONTH},?[ -]\d\d))`,
  'gi',
);
/** How far a stamp can reach from those digits. */
const STAMP_REACH = { before: 260, after: 48 };

/** Looks only around each date, since the whole pattern is slow over a long text. */
function mayBeStamped(text: string): boolean {
  let [from, to] = [0, 0];
  const isStamped = () => text.slice(from, to).search(PRINT_STAMP) >= 0;
  DAY_DIGITS.lastIndex = 0;
  while (DAY_DIGITS.test(text)) {
    const at = DAY_DIGITS.lastIndex;
    if (at - STAMP_REACH.before > to) {
      if (isStamped()) return true;
      from = at - STAMP_REACH.before;
    }
    to = at + STAMP_REACH.after;
  }
  return isStamped();
}

/** What may stand before a stamp in lower case. After anything else, as in "devices printed on", it is the policy's text. */
const BEFORE_STAMP = /(?:^|[\n.|;:(–—-]|\b(?:copy|page|document|report|file|pdf|last|date|time)(?: was| is)?)[\s*]*$/i;

export function withoutPrintStamps(text: string): string {
  if (!mayBeStamped(text)) return text;
  return text.replace(PRINT_STAMP, (stamp: string, at: number) =>
    /^[a-z]/.test(stamp) && !BEFORE_STAMP.test(text.slice(Math.max(0, at - 24), at)) ? stamp : '',
  );
}

const CODE = String.raw`\d{4}[\dA-Z]|[A-Z]\d{4}|[A-Z]\d[\dA-Z](?:\.[\dA-Z]{1,4})?|0\d{3}`;
/** An indent, a bullet or a table's rule, perhaps a cell that names the code set, and the code. */
const CODE_ROW = new RegExp(
  String.raw`^( *)(?:[-|] )?(?:(?:CPT|HCPCS|CDT|ICD)[^|\n]{0,15}\| )?[\\+*#]{0,4}(${CODE})(?![\dA-Za-z])`,
);

/** The code that a table's row, a list's item or a line starts with. */
export const leadingCode = (line: string): string | undefined => CODE_ROW.exec(line)?.[2];

const CODE_LIST = new RegExp(String.raw`(?<![\w.-])(?:${CODE})(?:[,;] (?:${CODE})(?![\w-]|\.\w| [-–]))+`, 'g');
const ROW_WITHIN_LINE = new RegExp(` (?=(?:${CODE}) [A-Z][a-z])`);

/** Joins a row to the line in lower case that its description wraps onto. */
function unwrapped(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (const line of lines) {
    const last = joined.at(-1) ?? '';
    if (/^[a-z]/.test(line) && /^[\dA-Z]/.test(last) && CODE_ROW.test(last))
      joined[joined.length - 1] = `${last.trimEnd()} ${line}`;
    else joined.push(line);
  }
  return joined;
}

/** Rows that a PDF has run together into one paragraph, unless it holds a label, and with its lists of codes sorted. */
function rowsIn(line: string): string[] {
  const hasList = line.includes(', ') || line.includes('; ');
  const sorted = hasList ? line.replace(CODE_LIST, (list) => list.split(/[,;] /).sort().join(', ')) : line;
  return /^[\dA-Z]/.test(line) && CODE_ROW.test(line) && !line.includes(':') ? sorted.split(ROW_WITHIN_LINE) : [sorted];
}

/** Sorts each unbroken run of rows that start with a code. No row crosses a heading, or leaves what is nested in it. */
export function withCodeRowsSorted(printed: readonly string[]): string[] {
  const lines: string[] = [];
  for (const line of unwrapped(printed)) for (const row of rowsIn(line)) lines.push(row);
  const sorted: string[] = [];
  let run: string[] = [];
  let runIndent = 0;
  const endRun = () => {
    for (const row of run.sort()) sorted.push(row);
    run = [];
  };
  for (const [index, line] of lines.entries()) {
    const indent = CODE_ROW.exec(line)?.[1]?.length;
    const stays = indent === undefined || (lines[index + 1] ?? '').search(/\S/) > indent;
    if (stays || indent !== runIndent) endRun();
    runIndent = indent ?? 0;
    (stays ? sorted : run).push(line);
  }
  endRun();
  return sorted;
}

const BOILERPLATE = new RegExp(
  [
    'guarantee (?:of )?(?:payment|coverage|reimbursement|benefits)',
    'rights reserved',
    'reserves the right',
    'copyright|©',
    'trademark',
    'proprietary',
    'confidential',
    'informational? (?:purposes|only)',
    'medical advice',
    'independent licensee',
    'disclaimer',
    'subject to (?:change|the terms)',
    'benefit (?:plan|document|contract)',
    '(?:certificate|evidence) of coverage',
    'uncontrolled',
  ].join('|'),
  'i',
);

export const isBoilerplate = (line: string): boolean => BOILERPLATE.test(line);
