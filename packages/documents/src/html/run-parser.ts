import { Parser, type ParserOptions, Token, Tokenizer, TokenizerMode } from 'parse5';
import type { Htmlparser2TreeAdapterMap as TreeMap } from 'parse5-htmlparser2-tree-adapter';

/** Printable ASCII and spaces, but for `&` and `<`. */
const PLAIN_RUN = /[ -%'-;=-~]+/y;

/** Takes a run of plain text in one step. parse5 takes a character at a time, and makes a token of each word and space. */
class RunTokenizer extends Tokenizer {
  protected override _stateData(point: number): void {
    super._stateData(point);
    const { currentCharacterToken: token, preprocessor } = this;
    if (this.state !== TokenizerMode.DATA || token?.type !== Token.TokenType.CHARACTER) return;
    PLAIN_RUN.lastIndex = preprocessor.pos + 1;
    const run = PLAIN_RUN.exec(preprocessor.html)?.[0] ?? '';
    token.chars += run;
    preprocessor.pos += run.length;
  }
}

/** Builds the same tree as parse5's own, less the spaces between the stray words that a frameset drops. */
export class RunParser extends Parser<TreeMap> {
  constructor(options?: ParserOptions<TreeMap>) {
    super(options);
    this.tokenizer = new RunTokenizer(this.options, this);
  }
}
