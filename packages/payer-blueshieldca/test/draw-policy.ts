import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

export const TITLE = 'Heated Elbow Sleeves and Other Warming Garments for Stiffness of the Arm (Home Use)';
const NOTICE = 'Reproduction without authorization from Blue Shield of California is prohibited';
const WORDS = 'Warming of the elbow by a knitted sleeve with fitting and a check of the skin at each visit'.split(' ');
const [LEFT, RIGHT, TOP, BOTTOM, STEP] = [54, 558, 100, 730, 13];

/** Invented rows of one to four lines. */
export const ROWS = Array.from({ length: 44 }, (_, index) => ({
  system: index < 39 ? 'CPT' : 'HCPCS',
  code: index < 39 ? String(24800 + index) : `L37${index}`,
  description: Array.from({ length: 4 + ((index * 7) % 37) }, (_, at) => WORDS[at % WORDS.length].toLowerCase())
    .join(' ')
    .replace(/^w/, 'W')
    .concat(' alone'),
}));

const STATEMENT = [
  [
    0,
    'I.',
    'A heated sleeve may be considered medically necessary when the elbow has been stiff for a whole winter and both of these are met:',
  ],
  [1, 'A.', 'One of these was tried:'],
  [2, '1.', 'A wool sleeve, worn:'],
  [3, 'a.', 'By day'],
  [3, 'b.', 'By night'],
  [2, '2.', 'A warm bath'],
  [1, 'B.', 'The skin is whole'],
  [0, 'II.', 'Any other use is considered investigational.'],
];

/** A medical policy whose code table runs over pages. `typeAt` and `codeAt` are `top` or `centre`. */
export function drawPolicy({ ruled, typeAt, codeAt }) {
  const pdf = new PDFDocument({ size: 'LETTER', margin: 0, bufferPages: true, info: { CreationDate: new Date(0) } });
  let y = TOP;
  const font = (bold, size = 10) => pdf.font(bold ? 'Helvetica-Bold' : 'Helvetica').fontSize(size);
  const put = (text, x, top, bold = false, size = 10) => font(bold, size).text(text, x, top + 3, { lineBreak: false });
  const wrap = (text, width, bold = false) =>
    text.split(' ').reduce((lines, word) => {
      const longer = `${lines.at(-1)} ${word}`;
      const fits = lines.length > 0 && font(bold).widthOfString(longer) < width;
      return fits ? lines.with(-1, longer) : lines.concat(word);
    }, []);
  const turn = () => {
    pdf.addPage();
    y = TOP;
  };
  const cell = (text, left, right, top, height, { bold = false, at = 'top' } = {}) => {
    const lines = wrap(text, right - left - 11, bold);
    const start = at === 'top' ? top : top + (height - 3 - lines.length * STEP) / 2;
    if (ruled) pdf.rect(left, top, right - left, height).stroke();
    for (const [index, line] of lines.entries()) put(line, left + 5, start + index * STEP, bold);
  };
  const row = (texts, edges, bold = false) => {
    const height =
      3 + STEP * Math.max(...texts.map((text, at) => wrap(text, edges[at + 1] - edges[at] - 11, bold).length));
    for (const [at, text] of texts.entries()) cell(text, edges[at], edges[at + 1], y, height, { bold });
    y += height;
  };
  const write = (text, x = LEFT) => {
    for (const line of wrap(text, RIGHT - x)) {
      put(line, x, y);
      y += STEP;
    }
  };
  const section = (heading, text = '') => {
    if (y > BOTTOM - 110) turn();
    put(heading, LEFT, y + 12, true, 12);
    y += 38;
    if (text) write(text);
  };

  put('Medical Policy', 420, 40, true, 20);
  put('Blue Shield of California', LEFT, 750, false, 8);
  put(NOTICE, 270, 750, false, 8);
  row(['BSC7.91', TITLE], [LEFT, 170, RIGHT], true);
  row(['Original Policy Date:', 'June 1, 2029', 'Effective Date:', 'March  1, 2031'], [LEFT, 170, 320, 420, RIGHT]);
  row(['Section:', '7.0 Surgery', 'Page:', 'Page 1 of 5'], [LEFT, 170, 320, 420, RIGHT]);
  section('Policy Statement');
  for (const [depth, label, text] of STATEMENT) {
    put(label, LEFT + depth * 18, y);
    write(text, LEFT + 18 + depth * 18);
  }
  section('Policy Guidelines', 'Appendix A shows what changed.');
  put('Coding', LEFT, y + 10, true);
  y += 23;
  write('A visit, such as 99212, is billed apart.');
  section('Description', 'Sleeves keep an elbow warm.');
  section('Coding', 'The table is for look-up only.');
  const edges = [LEFT, 120, 190, RIGHT];
  const header = () => row(['Type', 'Code', 'Description'], edges, true);
  y += 10;
  header();
  for (const [system, type] of Object.entries({ CPT: 'CPT®', HCPCS: 'HCPCS' })) {
    let top = y;
    let label = type;
    const closeType = () => {
      if (y === top) return;
      cell(label, edges[0], edges[1], top, y - top, { at: typeAt });
      label = '';
    };
    for (const { code, description } of ROWS.filter((entry) => entry.system === system)) {
      const height = 3 + STEP * wrap(description, RIGHT - edges[2] - 11).length;
      if (y + height > BOTTOM) {
        closeType();
        turn();
        header();
        top = y;
      }
      cell(code, edges[1], edges[2], y, height, { at: codeAt });
      cell(description, edges[2], RIGHT, y, height);
      y += height;
    }
    closeType();
  }
  section('Policy History');
  row(['Effective Date', 'Action'], [LEFT, 170, RIGHT], true);
  row(['06/01/2029', 'First edition, with 99070.'], [LEFT, 170, RIGHT]);
  turn();
  section('Appendix A');
  row(['POLICY STATEMENT'], [LEFT, RIGHT], true);
  row(['BEFORE', 'AFTER'], [LEFT, 306, RIGHT], true);
  row(['Policy Statement: I. Superseded wording on 24999.', 'Policy Statement: I. New wording.'], [LEFT, 306, RIGHT]);
  const { count } = pdf.bufferedPageRange();
  for (let page = 2; page <= count; page++) {
    pdf.switchToPage(page - 1);
    put(`BSC7.91 ${TITLE}`, LEFT, 36, true);
    put(`Page ${page} of ${count}`, LEFT, 49);
    put(NOTICE, 160, 750, false, 8);
  }
  pdf.end();
  return buffer(pdf);
}
