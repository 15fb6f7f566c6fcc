import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

/** Makes a PDF from one drawing function for each page. */
export function drawPdf(pages, options = {}) {
  const pdf = new PDFDocument({ size: 'LETTER', margin: 0, autoFirstPage: false, ...options });
  const text = (words, x, y, { bold = false, size = 10, link = undefined } = {}) => {
    pdf.font(bold ? 'Helvetica-Bold' : 'Helvetica').fontSize(size);
    pdf.text(words, x, y, { lineBreak: false, baseline: 'alphabetic' });
    if (link) pdf.link(x, y - size, pdf.widthOfString(words), size + 2, link);
    return x + pdf.widthOfString(words);
  };
  const cell = (words, x, y, width, height = 16, bold = false) => {
    pdf.rect(x, y, width, height).stroke();
    for (const [index, line] of words.split('\n').entries()) text(line, x + 5, y + 11 + index * 11.5, { bold });
  };
  const row = (cells, y, bold = false) => {
    for (const [index, words] of cells.entries()) cell(words, 36 + index * 180, y, 180, 16, bold);
  };
  for (const [index, draw] of pages.entries()) {
    pdf.addPage();
    draw({ pdf, text, cell, row, number: index + 1 });
  }
  pdf.end();
  return buffer(pdf);
}
