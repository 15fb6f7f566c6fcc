import { INVENTED_NOTICE, INVENTED_REFERENCE, type Point, splitPoint } from '../outline.js';
import { BODY, LABEL, PAGE, RULE_COLOR, Sheet } from '../pdf/sheet.js';
import { longDate, numericDate } from '../printed-dates.js';
import { type BlueShieldPolicy, LISTS } from './policy.js';

const SMALL = { ...BODY, size: 8 };
const HEADING = { ...LABEL, size: 12 };
const TOP = 84;
const HEADER_TABLE = { top: 112, titleHeight: 36, rowHeight: 17, columns: [PAGE.left, 146, 316, 416] } as const;
const INDENT = 20;
const NOTICE = 'Reproduction without authorization would be forbidden here, on a real policy';
const KIND_NAMES = {
  medical: 'Medical Policy',
  promise: 'Medical Policy',
  drug: 'Medication Policy',
  payment: 'Payment Policy',
};

/** A policy in the medical layout. No real drug or payment policy was available, so those borrow a part of it. */
export function renderPolicyPdf(policy: BlueShieldPolicy): Promise<Buffer> {
  const sheet = new Sheet(TOP);
  const kind = KIND_NAMES[LISTS[policy.list].collection];
  const isMedical = kind === KIND_NAMES.medical;
  writeFirstPageHeader(sheet, policy, kind);
  writeSection(sheet, 'Policy Statement');
  for (const { mark, text, depth } of numbered(policy.statement)) {
    sheet.reserve(40);
    sheet.put(mark, BODY, PAGE.left + depth * INDENT, sheet.y);
    sheet.write(text, BODY, {}, PAGE.left + (depth + 1) * INDENT);
    sheet.y += 2;
  }
  sheet.y += 9;
  if (isMedical) writeBackground(sheet);
  writeCoding(sheet, policy);
  writeSection(sheet, 'Policy History');
  sheet.table(
    [
      { heading: 'Effective Date', width: 100 },
      { heading: 'Action', width: 440 },
    ],
    [
      [numericDate(policy.originalDate), 'First edition.'],
      ['01/01/2024', 'Code 99070 taken out.'],
      [numericDate(policy.effectiveDate), 'Yearly review.'],
    ],
  );
  if (isMedical)
    writeSection(sheet, 'Definitions of Decision Determinations', 'Investigational: not yet shown to help.');
  writeSection(sheet, 'Feedback', INVENTED_NOTICE);
  if (isMedical) writeAppendix(sheet, policy);
  return sheet.finish((pageNumber, pageCount) => {
    const page = `Page ${pageNumber} of ${pageCount}`;
    if (pageNumber === 1) {
      const { top, titleHeight, rowHeight, columns } = HEADER_TABLE;
      sheet.put(page, BODY, columns[3] + 4, top + titleHeight + rowHeight + 4);
      return;
    }
    sheet.put(`${policy.number} ${policy.title}`, { ...BODY, size: 9 }, PAGE.left, 36);
    sheet.put(page, { ...BODY, size: 9 }, PAGE.left, 48);
    sheet.put(NOTICE, SMALL, PAGE.left, 755, { align: 'center' });
  });
}

/** A PDF that is listed among the policies but is not one. */
export function renderLeafletPdf(title: string): Promise<Buffer> {
  const sheet = new Sheet();
  writeSection(sheet, title, 'This leaflet suggests check-ups by age, and is not a policy.', INVENTED_NOTICE);
  return sheet.finish((pageNumber) => sheet.put(String(pageNumber), SMALL, PAGE.left, 755));
}

function writeFirstPageHeader(sheet: Sheet, policy: BlueShieldPolicy, kind: string): void {
  // As in the real files, the footer comes first in the page's text.
  sheet.put('Blue Shield of California', SMALL, PAGE.left, 745);
  sheet.put('1 Practice Street, Oakland, CA 94607', SMALL, PAGE.left, 755);
  sheet.put(NOTICE, SMALL, PAGE.left, 755, { align: 'right' });
  sheet.put(kind, { ...LABEL, size: 20 }, PAGE.left, 50, { align: 'right' });
  sheet.put('An independent member of no association: this is a practice copy', SMALL, PAGE.left, 84);
  const { top, titleHeight, rowHeight, columns } = HEADER_TABLE;
  // One real date has a doubled space.
  const effectiveDate = longDate(policy.effectiveDate).replace(' ', '  ');
  const rows = [
    [policy.number, policy.title],
    ['Original Policy Date:', longDate(policy.originalDate), 'Effective Date:', effectiveDate],
    ['Section:', policy.section, 'Page:', ''],
  ];
  sheet.y = top;
  for (const [rowIndex, cells] of rows.entries()) {
    const height = rowIndex === 0 ? titleHeight : rowHeight;
    for (const [index, cell] of cells.entries()) {
      const x = columns[index] ?? PAGE.left;
      const width = (columns.slice(0, cells.length)[index + 1] ?? PAGE.right) - x;
      sheet.pdf.rect(x, sheet.y, width, height).lineWidth(0.5).stroke(RULE_COLOR);
      sheet.put(cell, rowIndex === 0 ? HEADING : BODY, x + 4, sheet.y + 4, { width: width - 8 });
    }
    sheet.y += height;
  }
  sheet.y += 16;
}

function writeSection(sheet: Sheet, heading: string, ...points: Point[]): void {
  sheet.reserve(70);
  sheet.write(heading, HEADING);
  sheet.y += 8;
  sheet.outline(points);
}

function writeBackground(sheet: Sheet): void {
  writeSection(sheet, 'Policy Guidelines', 'Appendix A sets this edition beside the last one.');
  sheet.write('Coding', LABEL);
  // The code in this prose is not one of the policy's rows.
  sheet.outline(['The table near the end has the codes. An office visit, such as 99212, is reviewed separately.']);
  writeSection(sheet, 'Description', 'This policy says when the service is expected to help.');
  writeSection(sheet, 'Related Policies', 'N/A');
  writeSection(sheet, 'Benefit Application', "Where the member's contract differs, the contract wins.");
  writeSection(sheet, 'Regulatory Status', 'No regulator has seen this invented policy.');
  writeSection(sheet, 'Rationale', 'Two imaginary trials found a lasting benefit in well-chosen patients.');
  writeSection(sheet, 'References', INVENTED_REFERENCE);
  writeSection(
    sheet,
    'Documentation for Clinical Review',
    ['Send these records with the request:', ['Recent visit notes, showing:', 'Earlier treatment'], 'Rationale'],
    ['Post Service (send these as well):', 'The report of what was done'],
  );
}

function writeCoding(sheet: Sheet, { codes }: BlueShieldPolicy): void {
  writeSection(sheet, 'Coding', 'A code is shown to help with look-up, and is no promise of payment.');
  const groups = [
    ['CPT®', codes.CPT],
    ['HCPCS', codes.HCPCS],
  ] as const;
  sheet.table(
    [
      { heading: 'Type', width: 70, merges: true },
      { heading: 'Code', width: 70 },
      { heading: 'Description', width: 400 },
    ],
    groups.flatMap(
      ([type, entries]) => entries?.map((entry, index) => [index === 0 ? type : '', ...entry]) ?? [[type, 'None']],
    ),
  );
}

function writeAppendix(sheet: Sheet, policy: BlueShieldPolicy): void {
  const wording = ({ number, statement }: Pick<BlueShieldPolicy, 'number' | 'statement'>) =>
    [
      `${policy.title} ${number}`,
      '',
      'Policy Statement:',
      ...numbered(statement).map(({ mark, text }) => `${mark} ${text}`),
    ].join('\n');
  sheet.reserve(PAGE.bottom);
  writeSection(sheet, 'Appendix A');
  sheet.write(policy.before ? 'POLICY STATEMENT' : 'POLICY STATEMENT\n(No changes)', LABEL, { align: 'center' });
  const headings = policy.before
    ? ['BEFORE\nRed font: wording taken out', 'AFTER\nBlue font: wording put in']
    : ['BEFORE', 'AFTER'];
  sheet.table(
    headings.map((heading) => ({ heading, width: 270 })),
    [[wording(policy.before ?? policy), wording(policy)]],
  );
}

/** Points in reading order, marked I., A., 1. and a. by depth. */
function numbered(points: Point[], depth = 0): { mark: string; text: string; depth: number }[] {
  return points.map(splitPoint).flatMap(([text, ...children], index) => {
    const letter = String.fromCharCode('A'.charCodeAt(0) + index);
    const marks = [['I', 'II', 'III', 'IV', 'V'][index], letter, index + 1, letter.toLowerCase()];
    return [{ mark: `${marks[depth]}.`, text, depth }, ...numbered(children, depth + 1)];
  });
}
