import { INVENTED_NOTICE, INVENTED_REFERENCE } from '../outline.js';
import { BODY, LABEL, PAGE, RULE_COLOR, Sheet } from '../pdf/sheet.js';
import { numericDate } from '../printed-dates.js';
import type { UhcPolicy } from './policy.js';

const GRID = { columnWidth: 90, rowHeight: 15, columns: 6 };

/** A reimbursement policy: a running header, no contents or effective date, and codes in a grid. */
export function renderReimbursementPdf(policy: UhcPolicy): Promise<Buffer> {
  const sheet = new Sheet(100);
  const heading = (text: string, size = 12) => {
    sheet.reserve(60);
    sheet.write(text, { ...LABEL, size });
    sheet.y += 5;
  };

  sheet.write(policy.title, { ...LABEL, size: 16 }, { align: 'center' });
  sheet.y += 10;
  sheet.write('IMPORTANT NOTE ABOUT THIS REIMBURSEMENT POLICY', LABEL, { align: 'center' });
  sheet.outline([INVENTED_NOTICE]);
  heading('Application');
  sheet.outline([`Professional claims for members of ${policy.plan} plans fall under the rules below.`]);
  heading('Policy');
  heading('Overview', 11);
  sheet.outline([policy.summary]);
  heading('Reimbursement Guidelines', 11);
  sheet.outline(policy.criteria);
  heading('Procedure Code(s)', 10);
  writeCodeGrid(
    sheet,
    Object.values(policy.codes).flatMap((rows) => rows.map(([code]) => code)),
  );
  // The real ones run to several pages, which is how a reader can tell that the header repeats.
  sheet.reserve(PAGE.bottom);
  heading('Resources');
  sheet.outline([INVENTED_REFERENCE]);
  heading('History');
  sheet.write(numericDate(policy.effectiveDate).replace(/\b0/g, ''), LABEL);
  sheet.y -= sheet.pdf.currentLineHeight(true);
  sheet.write('Yearly review, with no change to the rules', BODY, {}, PAGE.left + GRID.columnWidth);

  return sheet.finish(() => {
    const header = [`${policy.plan} Reimbursement Policy`, 'CMS 1500', `Policy Number ${policy.number}`];
    for (const [index, line] of header.entries())
      sheet.put(line, LABEL, PAGE.left, 36 + index * 12, { align: 'right' });
    sheet.put(
      'Proprietary information of UnitedHealthcare would be claimed here.',
      { ...BODY, size: 8 },
      PAGE.left,
      755,
    );
  });
}

function writeCodeGrid(sheet: Sheet, codes: string[]): void {
  for (let start = 0; start < codes.length; start += GRID.columns) {
    sheet.reserve(GRID.rowHeight);
    for (let column = 0; column < GRID.columns; column++) {
      const x = PAGE.left + column * GRID.columnWidth;
      sheet.pdf.rect(x, sheet.y, GRID.columnWidth, GRID.rowHeight).lineWidth(0.5).stroke(RULE_COLOR);
      sheet.put(codes[start + column] ?? '', BODY, x + 5, sheet.y + 3);
    }
    sheet.y += GRID.rowHeight;
  }
  sheet.y += 12;
}
