import { createContext, Script } from 'node:vm';
import { checkMarkup, parseTree } from '@payercrawl/documents/tree';
import { type CheerioAPI, load } from 'cheerio';

const MAX_PARSE_MS = 20_000;
/** Lower than a document's, because every other request waits while a page is parsed. */
const MAX_PAGE_ELEMENTS = 250_000;

// A script's timeout is the one way to interrupt synchronous code. Nothing from a page is run.
const callParse = new Script('parse()');
const context = createContext({});

/** Parses a listing page under limits, since on the main thread a hang or a full heap would end the whole run. */
export function loadPage(text: string, { xml = false } = {}): CheerioAPI {
  context.parse = () => (xml ? load(checkXml(text), { xml }) : load(parseTree(text, MAX_PAGE_ELEMENTS)));
  try {
    return callParse.runInContext(context, { timeout: MAX_PARSE_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Error(`parsing the page took over the limit of ${MAX_PARSE_MS / 1000} s`);
  } finally {
    context.parse = undefined;
  }
}

function checkXml(xml: string): string {
  let depth = 0;
  let elements = 0;
  for (const [tag] of xml.matchAll(/<!\[CDATA\[.*?\]\]>|<!--.*?-->|<[^<>]*>/gs)) {
    if (tag[1] === '/') depth = Math.max(depth - 1, 0);
    else checkMarkup(/^<[!?]|\/>$/.test(tag) ? depth : ++depth, ++elements);
  }
  return xml;
}
