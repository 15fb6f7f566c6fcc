import { workerData } from 'piscina';
import { loadPayer } from '../payer/load-payer.js';
import { buildPolicy } from './build-policy.js';
import { readCachedDocument } from './document-cache.js';
import { ParseError, type ParseReply, type ParseTask } from './parse-task.js';

// Standard output is for results alone, whatever a parser prints.
console.log = console.info = console.debug = console.error;

export default async function parseInWorker(task: ParseTask): Promise<ParseReply> {
  try {
    const payer = await loadPayer(task.payerModule);
    return await buildPolicy(payer, task, (source) => readCachedDocument(source, payer.html, workerData.cacheFolder));
  } catch (error) {
    if (error instanceof ParseError) return { failure: error.kind, message: error.message };
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    // By name, since a payer installed elsewhere may bring its own copy of these classes.
    if (name === 'NotAPolicyError') return { failure: 'not-a-policy', message: `not a policy: ${message}` };
    if (name === 'DocumentError') return { failure: 'unreadable', message };
    return { failure: 'parser-failed', message: `the parser failed: ${message}` };
  }
}
