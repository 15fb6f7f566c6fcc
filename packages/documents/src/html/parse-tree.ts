import type { Document as Tree } from 'domhandler';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { DocumentError } from '../document-error.js';
import { checkedText } from '../text-limit.js';
import { RunParser } from './run-parser.js';

const MAX_DEPTH = 1000;
const MAX_ELEMENTS = 1_000_000;
const MAX_STRAYS = 20_000;

function tooLarge(cause: string): DocumentError {
  return new DocumentError('too-large', `The page ${cause}. Check that it is the document, and is not damaged.`);
}

/** Throws when elements nest so deeply that reading them would overflow the stack. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooLarge(`nests its elements more than ${MAX_DEPTH} deep`);
}

/** Throws when markup has passed the limit on nesting or on elements. */
export function checkMarkup(depth: number, elements: number, maxElements = MAX_ELEMENTS): void {
  checkDepth(depth);
  if (elements > maxElements) throw tooLarge(`has more than ${maxElements} elements`);
}

/** Parses as a browser does. Limits apply during the parse, whose time grows with the square of the depth. */
export function parseTree(html: string, maxElements = MAX_ELEMENTS): Tree {
  let depth = 0;
  let elements = 0;
  let strays = 0;
  // Content astray in a table is moved before it, and each move searches the table's siblings.
  const countStray = () => {
    if (++strays > MAX_STRAYS) throw tooLarge(`has more than ${MAX_STRAYS} pieces astray in its tables`);
  };
  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(...parts) {
      checkMarkup(depth, ++elements, maxElements);
      return adapter.createElement(...parts);
    },
    createCommentNode(text) {
      checkMarkup(depth, ++elements, maxElements);
      return adapter.createCommentNode(text);
    },
    onItemPush() {
      checkDepth(++depth);
    },
    insertBefore(...move) {
      countStray();
      adapter.insertBefore(...move);
    },
    onItemPop() {
      depth--;
    },
  };
  return RunParser.parse(checkedText(html), { treeAdapter });
}
