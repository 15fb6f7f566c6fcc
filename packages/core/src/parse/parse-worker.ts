import { loadPayer } from '../payer/load-payer.js';
import { buildPolicy, buildRecord } from './build-policy.js';
import { cachePathOf, readCachedDocument } from './document-cache.js';
import { type EditionText, editionText } from './edition-text.js';
import { KeptHashes } from './kept-hashes.js';
import {
  type Parsed,
  ParseError,
  type ParseOrder,
  type ParseReply,
  type RawDocument,
  type Task,
} from './parse-task.js';

type Reply = ParseReply<Partial<Parsed> | EditionText>;

/** The tasks that are not begun by then get no reply, and are sent again. */
const LONGEST_TURN_MS = 250;

// Standard output is for results alone, whatever a parser prints.
console.log = console.info = console.debug = console.error;

export default async function parseInWorker(order: ParseOrder): Promise<Reply[]> {
  const replies: Reply[] = [];
  const deadline = performance.now() + LONGEST_TURN_MS;
  for (const task of order.tasks) {
    replies.push(await replyTo(task, order.cache));
    if (performance.now() > deadline) break;
  }
  return replies;
}

async function replyTo(task: Task, cache: ParseOrder['cache']): Promise<Reply> {
  try {
    const payer = await loadPayer(task.payerModule);
    const pathOf = (source: RawDocument) => cachePathOf(source, payer.html, cache?.folder);
    // It needs the HTML parser, which a PDF or a cached Document does not.
    const bundles = payer.api && (await import('./bundle-document.js'));
    const read = async (source: RawDocument) =>
      bundles?.readBundleDocument(payer, source.bytes) ?? readCachedDocument(source, payer.html, pathOf(source));
    if ('recordOnly' in task) return { policy: (await buildRecord(payer, task, await read(task), read)).policy };
    if ('textOnly' in task) return editionText(await read(task), task.raw);
    // A bundle's Document is the payer's own work, so it changes with the parser.
    const path = task.passing || payer.api ? null : pathOf(task);
    const kept = new KeptHashes(path && cache ? { path: `${path}.hashes`, hasher: cache.hasher } : null);
    const parsed = await buildPolicy(payer, task, read, kept);
    await kept.save();
    const isHeld = task.heldRecord !== undefined && task.heldRecord === kept.recordHashOf(parsed.policy);
    return isHeld ? { ...parsed, policy: undefined } : parsed;
  } catch (error) {
    if (error instanceof ParseError) return { failure: error.kind, message: error.message };
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    // By name, since a payer installed elsewhere may bring its own copy of these classes.
    if (name === 'NotAPolicyError') return { failure: 'not-a-policy', message: `not a policy: ${message}` };
    if (name === 'DocumentError') return { failure: 'unreadable', message };
    return { failure: 'parser-failed', message: `the parser failed: ${message}` };
  }
}
