import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { type Point, splitPoint } from '../outline.js';

/** A US Letter page, in points. */
export const PAGE = { width: 612, left: 36, right: 576, bottom: 728 };
const LINE_GAP = 0.4;
const LIST_INDENT = 18;
const CELL_PADDING = 5;

export interface TextStyle {
  font: string;
  size: number;
  color: string;
}

export const BODY: TextStyle = { font: 'Helvetica', size: 10, color: '#5a5a5a' };
export const LABEL: TextStyle = { font: 'Helvetica-Bold', size: 10, color: '#002577' };
export const LINK: TextStyle = { ...BODY, color: '#186dcf' };
export const RULE_COLOR = '#99e5ee';

const BULLETS = [
  { mark: '•', font: BODY.font },
  { mark: 'o', font: 'Courier' },
  { mark: '–', font: BODY.font },
];

export interface Column {
  heading: string;
  width: number;
  align?: 'center';
  /** An empty cell in this column is part of the cell above it. */
  merges?: boolean;
}

/** A PDF written from the top down. The same calls always give the same bytes. */
export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  /** Where the next line starts. */
  y: number;

  constructor(private readonly top = 36) {
    // The creation date is the only thing that pdfkit would vary.
    this.pdf = new PDFDocument({ size: 'LETTER', margin: 0, bufferPages: true, info: { CreationDate: new Date(0) } });
    this.y = top;
  }

  get pageNumber(): number {
    return this.pdf.bufferedPageRange().count;
  }

  /** Starts a new page unless this one has the room. */
  reserve(height: number): boolean {
    if (this.y + height <= PAGE.bottom) return false;
    this.pdf.addPage();
    this.y = this.top;
    return true;
  }

  widthOf(text: string, style: TextStyle): number {
    return this.use(style).widthOfString(text);
  }

  /** Writes at a given place, outside the flow. */
  put(text: string, style: TextStyle, x: number, y: number, options: PDFKit.Mixins.TextOptions = {}): void {
    this.use(style).text(text, x, y, { width: PAGE.right - x, lineGap: LINE_GAP, ...options });
  }

  /** Writes wrapped text in the flow. */
  write(text: string, style = BODY, options: PDFKit.Mixins.TextOptions = {}, x = PAGE.left): void {
    const height = this.heightOf(text, style, PAGE.right - x);
    this.reserve(height);
    this.put(text, style, x, this.y, options);
    this.y += height;
  }

  /** Writes each point as a paragraph, with its nested bullets. */
  outline(points: Point[]): void {
    for (const [text, ...children] of points.map(splitPoint)) {
      this.write(text, children.length > 0 ? { ...BODY, font: LABEL.font } : BODY);
      this.bullets(children, 0);
      this.y += 11;
    }
  }

  /** Writes a ruled table, repeating its header after each page break. */
  table(columns: Column[], rows: string[][]): void {
    const headings = columns.map(({ heading }) => heading);
    for (const [index, cells] of rows.entries()) {
      const height = this.rowHeight(columns, cells, BODY);
      const headerHeight = this.rowHeight(columns, headings, LABEL);
      if (this.reserve(height + (index === 0 ? headerHeight : 0)) || index === 0) this.row(columns, headings, LABEL);
      this.row(columns, cells, BODY);
      const next = rows[index + 1];
      const endsHere = !next || this.y + this.rowHeight(columns, next, BODY) > PAGE.bottom;
      if (endsHere && columns.some(({ merges }) => merges)) this.rule(PAGE.left, this.y, PAGE.right, this.y);
    }
    this.y += 12;
  }

  /** Adds each page's running text and returns the file. */
  finish(decorate: (pageNumber: number, pageCount: number) => void): Promise<Buffer> {
    for (let index = 0; index < this.pageNumber; index++) {
      this.pdf.switchToPage(index);
      decorate(index + 1, this.pageNumber);
    }
    this.pdf.end();
    return buffer(this.pdf);
  }

  private bullets(points: Point[], depth: number): void {
    const x = PAGE.left + depth * LIST_INDENT;
    const { mark = '•', font = BODY.font } = BULLETS[depth] ?? {};
    for (const [text, ...children] of points.map(splitPoint)) {
      this.reserve(this.heightOf(text, BODY, PAGE.right - x - LIST_INDENT));
      // Fonts differ in ascent, so the mark is set on the text's baseline.
      this.put(mark, { ...BODY, font }, x, this.y + BODY.size * 0.718, { baseline: 'alphabetic' });
      this.write(text, BODY, {}, x + LIST_INDENT);
      this.bullets(children, depth + 1);
    }
  }

  private row(columns: Column[], cells: string[], style: TextStyle): void {
    const height = this.rowHeight(columns, cells, style);
    const isHeader = style === LABEL;
    let x = PAGE.left;
    for (const [index, { width, align, merges }] of columns.entries()) {
      if (isHeader) this.pdf.rect(x, this.y, width, height).fill(RULE_COLOR);
      if (merges && !isHeader) {
        this.rule(x, this.y, x, this.y + height);
        if (cells[index]) this.rule(x, this.y, x + width, this.y);
      } else this.pdf.rect(x, this.y, width, height).lineWidth(0.5).stroke(RULE_COLOR);
      const options = { width: width - 2 * CELL_PADDING, align: isHeader ? 'center' : align } as const;
      this.put(cells[index] ?? '', style, x + CELL_PADDING, this.y + 3, options);
      x += width;
    }
    this.y += height;
  }

  private rule(fromX: number, fromY: number, toX: number, toY: number): void {
    this.pdf.moveTo(fromX, fromY).lineTo(toX, toY).lineWidth(0.5).stroke(RULE_COLOR);
  }

  private rowHeight(columns: Column[], cells: string[], style: TextStyle): number {
    const heights = columns.map(({ width }, index) =>
      this.heightOf(cells[index] ?? '', style, width - 2 * CELL_PADDING),
    );
    return Math.max(...heights) + 3;
  }

  private heightOf(text: string, style: TextStyle, width: number): number {
    return this.use(style).heightOfString(text, { width, lineGap: LINE_GAP });
  }

  private use({ font, size, color }: TextStyle): PDFKit.PDFDocument {
    return this.pdf.font(font).fontSize(size).fillColor(color);
  }
}
