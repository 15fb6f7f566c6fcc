import { core, type PdfXref } from './pdfjs-core.js';
import { PlainOperations } from './plain-operations.js';

/** Reads any content stream with pdf.js's parser, which knows inline pictures and mends bad syntax. */
export class ParsedOperations {
  readonly #parser: { getObj(): unknown };

  constructor(bytes: Uint8Array, xref: PdfXref) {
    const lexer = new core.Lexer(new core.Stream(bytes), core.EvaluatorPreprocessor.opMap);
    this.#parser = new core.Parser({ lexer, xref });
  }

  /** The next operator, having added its operands to the list. Null at the end. */
  next(operands: unknown[]): string | null {
    for (let token = this.#parser.getObj(); token !== core.EOF; token = this.#parser.getObj()) {
      if (token instanceof core.Cmd) return token.cmd;
      operands.push(token);
    }
    return null;
  }
}

/** A content stream's operations. They are read the quick way until something is not plain, and then by pdf.js. */
export class Operations {
  readonly #plain: PlainOperations;
  #parsed: ParsedOperations | undefined;
  #plainCount = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly xref: PdfXref,
  ) {
    this.#plain = new PlainOperations(bytes, xref);
  }

  /** The next operator, having put its operands in the empty list. Null at the end. */
  next(operands: unknown[]): string | null {
    if (!this.#parsed) {
      const operator = this.#plain.next(operands);
      if (operator !== undefined) {
        this.#plainCount++;
        return operator;
      }
      // pdf.js looks ahead, so only from the start is it sure to read as it would have alone.
      this.#parsed = new ParsedOperations(this.bytes, this.xref);
      for (let skipped = 0; skipped < this.#plainCount; skipped++) this.#parsed.next([]);
      operands.length = 0;
    }
    return this.#parsed.next(operands);
  }
}
