// The reference for UnitedHealthcare: what `pdftotext -layout` prints. It shares no code with the parsers.

const PROCEDURE = String.raw`\d{4}[0-9A-Z]|[A-Z]\d{4}`;
const DIAGNOSIS = String.raw`[A-Z]\d[0-9A-Z](?:\.[0-9A-Z]{1,4})?`;
const CODE = `(?:${PROCEDURE}|${DIAGNOSIS}|0\\d{3})`;
const ENTRY = `${CODE}(?: ?[-–] ?${CODE})?`;

const ROW = new RegExp(`^ {0,18}\\*{0,3}(${ENTRY})\\*{0,3}(?: {2,}|$)`);
const CODE_LIST = new RegExp(`^(?:[^:]+: ?)?((?:${ENTRY}\\**(?:,? or |, ?| |$))+)(?:\\(.*)?$`);
const ROW_TABLE_HEADER = /^\s*(?:(?:CPT|HCPCS|CDT|Diagnosis|Revenue)\S* )?Code\*? {2,}(?:Description|[A-Z]\d{4}\b)/;
const LIST_TABLE_HEADER = /(?<= {2})Code\(s\)(?= {2}|$)/;
const SECTION_HEADING =
  /^ ?(Description of Services|Background|Benefit Considerations|Clinical Evidence|Definitions|References|U\.S\. Food and Drug Administration.*|Centers for Medicare and Medicaid Services.*|Instructions for Use)$/;
const HISTORY_HEADING = /^\s*(Policy|Guideline) History\/Revision Information$/;

/** A policy's number, title, date and table codes, or null when the text has no policy number. */
export function readPrintedPolicy(text) {
  const pages = text.split('\f');
  const masthead = /(?:Medical|Drug) Policy\s*\n([\s\S]+?)\n\s*Policy Number: *(\S+(?: \S+)?)/.exec(pages[0]);
  if (!masthead) return null;
  const date = new Date(`${/Effective Date: *(\w+ \d+, *\d{4})/.exec(pages[0])?.[1]} UTC`);
  return {
    title: masthead[1].replace(/\s+/g, ' ').trim(),
    number: masthead[2],
    effectiveDate: date.toJSON()?.slice(0, 10),
    hasRationale: /^[\f ]*Coverage Rationale(\/.*\w)? *$/m.test(text.replace(/.*\.{4}.*/g, '')),
    codes: readTableCodes(pages),
  };
}

/** The code system that a code's shape implies. */
export function systemOf(code) {
  if (/^\d{4}$/.test(code)) return 'REV';
  if (/^\d/.test(code)) return 'CPT';
  if (/^D\d{4}$/.test(code)) return 'CDT';
  return /^[A-Z]\d{4}$/.test(code) ? 'HCPCS' : 'ICD-10-CM';
}

/** Each distinct code or range in the tables, with the first page that prints it. */
function readTableCodes(pages) {
  const codes = new Map();
  let readLine = null;
  for (const [index, page] of pages.entries()) {
    for (const line of page.split('\n').map((text) => text.trimEnd())) {
      if (HISTORY_HEADING.test(line)) return codes;
      if (SECTION_HEADING.test(line)) readLine = null;
      else if (ROW_TABLE_HEADER.test(line)) readLine = readRow;
      else if (LIST_TABLE_HEADER.test(line)) readLine = listReader(line.search(LIST_TABLE_HEADER));
      else {
        for (const entry of readLine?.(line) ?? []) {
          const code = entry.replace(/ ?[-–] ?/, '-');
          if (!codes.has(code)) codes.set(code, index + 1);
        }
      }
    }
  }
  return codes;
}

/** In most tables, a row starts with its code. */
function readRow(line) {
  return ROW.exec(line)?.slice(1);
}

/** In the rest, a middle column headed "Code(s)" holds lists of codes. */
function listReader(column) {
  return (line) =>
    [...line.matchAll(/\S+(?: \S+)*/g)]
      .filter((cell) => Math.abs(cell.index - column) < 20)
      .flatMap(([cell]) => CODE_LIST.exec(cell)?.[1].match(new RegExp(ENTRY, 'g')) ?? []);
}
