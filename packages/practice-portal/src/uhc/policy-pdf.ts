import { INVENTED_NOTICE, INVENTED_REFERENCE } from '../outline.js';
import { BODY, LABEL, LINK, PAGE, RULE_COLOR, Sheet } from '../pdf/sheet.js';
import { longDate, numericDate } from '../printed-dates.js';
import { type CodeTables, KIND_NAMES, type LinkedFile, pdfPath, UHC_ORIGIN, type UhcPolicy } from './policy.js';

const SERIF = { font: 'Times-Bold', size: 12, color: LABEL.color };
const CONTENTS = { top: 188, right: 306, lineHeight: 11.6 };
const BOX = { left: 323, width: 253 };

/** A medical or drug policy, in the layout that UnitedHealthcare used in 2026. */
export function renderPolicyPdf(policy: UhcPolicy): Promise<Buffer> {
  const sheet = new Sheet();
  if (policy.savedAgainDate) sheet.pdf.info.ModDate = new Date(policy.savedAgainDate);
  const sections = Object.entries(sectionWriters(sheet, policy));
  writeMasthead(sheet, policy);
  if (policy.related) writeRelatedBox(sheet, policy.related);
  sheet.y = CONTENTS.top + (sections.length + 2) * CONTENTS.lineHeight;
  const contents = sections.map(([heading, writeBody]) => {
    writeHeading(sheet, heading);
    const page = sheet.pageNumber;
    writeBody();
    return { heading, page };
  });
  sheet.pdf.switchToPage(0);
  writeContents(sheet, contents);
  const planLine = `UnitedHealthcare ${policy.plan} ${KIND_NAMES[policy.kind]}`;
  return finishWithFooter(sheet, policy.title, planLine, policy.effectiveDate);
}

/** The separate list of codes that a policy links to. */
export function renderCodeListPdf(list: LinkedFile & { codes: CodeTables }, effectiveDate: string): Promise<Buffer> {
  const sheet = new Sheet();
  writeTitle(sheet, list.title);
  sheet.outline([INVENTED_NOTICE]);
  writeHeading(sheet, 'Applicable Codes');
  writeCodeTables(sheet, list.codes);
  return finishWithFooter(sheet, list.title, 'UnitedHealthcare Policy Appendix: Applicable Code List', effectiveDate);
}

/** A PDF that sits among the policies but is not one. */
export function renderNoticePdf(title: string, date: string): Promise<Buffer> {
  const sheet = new Sheet();
  writeTitle(sheet, title);
  sheet.outline(['This is news about policies, and is not itself a policy.', INVENTED_NOTICE]);
  return finishWithFooter(sheet, title, 'UnitedHealthcare', date);
}

function sectionWriters(sheet: Sheet, policy: UhcPolicy): Record<string, () => void> {
  const { attachment } = policy;
  return {
    Application: () => {
      sheet.write(`UnitedHealthcare ${policy.plan}`, SERIF);
      sheet.y += 3;
      sheet.outline([`Members of ${policy.plan} plans fall under the rules below.`]);
    },
    'Coverage Rationale': () => sheet.outline(policy.criteria),
    'Applicable Codes': () => {
      sheet.outline(['A code appears here to help with look-up. Its presence says nothing about payment.']);
      writeCodeTables(sheet, policy.codes);
      if (!attachment) return;
      const options = { link: UHC_ORIGIN + pdfPath(attachment), underline: true };
      sheet.write(attachment.title, LINK, options);
      sheet.y += 11;
    },
    [policy.kind === 'drug' ? 'Background' : 'Description of Services']: () =>
      // The code in this prose is not one of the policy's rows.
      sheet.outline([`${policy.summary} An office visit on the same day, such as 99212, is reviewed separately.`]),
    References: () => sheet.outline([INVENTED_REFERENCE]),
    'Policy History/Revision Information': () =>
      sheet.table(
        [
          { heading: 'Date', width: 86, align: 'center' },
          { heading: 'Summary of Changes', width: 454 },
        ],
        [[numericDate(policy.effectiveDate), 'Reworded the criteria at the yearly review, and took out code 99070']],
      ),
    'Instructions for Use': () => sheet.outline([INVENTED_NOTICE]),
  };
}

function writeMasthead(sheet: Sheet, policy: UhcPolicy): void {
  const white = { ...SERIF, color: 'white' };
  sheet.pdf.rect(0, 79, PAGE.width, 31).fill(LABEL.color);
  sheet.put(`UnitedHealthcare® ${policy.plan}`, white, PAGE.left, 83, { align: 'right' });
  sheet.put(KIND_NAMES[policy.kind], { ...white, font: 'Times-BoldItalic' }, PAGE.left, 97, { align: 'right' });
  sheet.y = 122;
  writeTitle(sheet, policy.title);
  for (const [label, value, y] of [
    ['Policy Number: ', policy.number, 154],
    ['Effective Date: ', longDate(policy.effectiveDate), 165.5],
  ] as const) {
    sheet.put(label, LABEL, PAGE.left, y);
    sheet.put(value, BODY, PAGE.left + sheet.widthOf(label, LABEL), y);
  }
  sheet.put('Instructions for Use', LINK, 486, 165.5, { underline: true });
}

function writeTitle(sheet: Sheet, title: string): void {
  sheet.write(title, { ...SERIF, size: 20 }, { align: 'center' });
  sheet.y += 10;
}

function writeContents(sheet: Sheet, contents: { heading: string; page: number }[]): void {
  const alignRight = { width: CONTENTS.right - PAGE.left, align: 'right' } as const;
  sheet.put('Table of Contents', LABEL, PAGE.left, CONTENTS.top);
  sheet.put('Page', LABEL, PAGE.left, CONTENTS.top, alignRight);
  for (const [index, { heading, page }] of contents.entries()) {
    const y = CONTENTS.top + (index + 1) * CONTENTS.lineHeight;
    const room = alignRight.width - sheet.widthOf(`${heading}  ${page}`, BODY);
    sheet.put(heading, LINK, PAGE.left, y, { underline: true });
    sheet.put(`${'.'.repeat(room / sheet.widthOf('.', BODY))} ${page}`, BODY, PAGE.left, y, alignRight);
  }
}

function writeRelatedBox(sheet: Sheet, related: LinkedFile[]): void {
  const top = CONTENTS.top - 2;
  sheet.pdf.rect(BOX.left, top, BOX.width, 14).fill(RULE_COLOR);
  sheet.pdf
    .rect(BOX.left, top, BOX.width, 16 + related.length * 15)
    .lineWidth(0.5)
    .stroke(RULE_COLOR);
  sheet.put('Related Policies', LABEL, BOX.left + 6, top + 3);
  for (const [index, other] of related.entries()) {
    const y = top + 18 + index * 15;
    sheet.put('•', BODY, BOX.left + 6, y);
    sheet.put(other.title, LINK, BOX.left + 24, y, { link: UHC_ORIGIN + pdfPath(other), underline: true });
  }
}

function writeHeading(sheet: Sheet, heading: string): void {
  sheet.reserve(70);
  sheet.pdf.rect(0, sheet.y, PAGE.width, 17).fill(LABEL.color);
  sheet.put(heading, { ...SERIF, size: 14, color: 'white' }, PAGE.left, sheet.y + 3);
  sheet.y += 29;
}

function writeCodeTables(sheet: Sheet, tables: CodeTables): void {
  for (const [system, rows] of Object.entries(tables)) {
    sheet.table(
      [
        { heading: `${system} Code`, width: 90, align: 'center' },
        { heading: 'Description', width: 450 },
      ],
      rows,
    );
  }
}

function finishWithFooter(sheet: Sheet, title: string, planLine: string, effectiveDate: string): Promise<Buffer> {
  const small = { ...BODY, size: 9 };
  const notice =
    'Proprietary Information of UnitedHealthcare would be claimed here. This is an invented practice copy.';
  return sheet.finish((pageNumber, pageCount) => {
    sheet.put(title, small, PAGE.left, 739);
    sheet.put(`Page ${pageNumber} of ${pageCount}`, small, PAGE.left, 739, { align: 'right' });
    sheet.put(planLine, small, PAGE.left, 749.5);
    sheet.put(`Effective ${numericDate(effectiveDate)}`, small, PAGE.left, 749.5, { align: 'right' });
    sheet.put(notice, { ...SERIF, size: 9 }, PAGE.left, 760, { align: 'center' });
  });
}
