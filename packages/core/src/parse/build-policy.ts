import type { Document } from '@payercrawl/documents';
import { z } from 'zod';
import { Scope } from '../net/scope.js';
import type { Payer } from '../payer/define-payer.js';
import { contentHash, hasText } from '../record/content-hash.js';
import { codeRowSchema, type Policy, parsedPolicySchema, policySchema } from '../record/policy.js';
import { type Parsed, ParseError, type ParseTask, type RawDocument } from './parse-task.js';

type Read = (source: RawDocument) => Promise<Document>;

/** Runs a payer's rules over one document and its attachments, and checks what they return. */
export async function buildPolicy(payer: Payer, task: ParseTask, read: Read): Promise<Parsed> {
  const { id, entry, raw } = task;
  const document = await read(task);
  const parsed = checked(parsedPolicySchema, payer.parse(document, entry), 'parse');
  const isScan = document.format === 'pdf' && document.blocks.length === 0;
  if (!hasText(parsed) && !isScan) {
    throw new ParseError('nothing-found', 'no section and no code was found in it. The layout may have changed.');
  }

  const scope = new Scope(payer);
  const base = entry.url.startsWith('file:') ? payer.origins[0] : entry.url;
  const attachments = new Map<string, Policy['attachments'][number]>();
  for (const { title, url: link } of parsed.attachments) {
    const url = scope.canonical(link, base);
    if (url && !attachments.has(url)) attachments.set(url, { title, url, raw: null });
  }
  const policy: Policy = {
    id,
    payer: payer.id,
    collection: entry.collection,
    ...parsed,
    title: parsed.title ?? entry.title ?? null,
    publishedDate: parsed.publishedDate ?? entry.publishedDate ?? null,
    related: parsed.related.map(({ title, url }) => ({ title, url: url && scope.canonical(url, base) })),
    attachments: [...attachments.values()],
    warnings: [...new Set([...document.warnings, ...parsed.warnings])],
    url: entry.url,
    listingUrl: entry.listingUrl,
    raw,
  };
  const unreadAttachments = await addAttachments(payer, policy, task, read);
  const finished = payer.postprocess ? checked(policySchema, payer.postprocess(policy), 'postprocess') : policy;
  if (finished.id !== id || finished.payer !== payer.id || finished.collection !== entry.collection) {
    throw new ParseError('parser-failed', 'postprocess must leave id, payer and collection as they are');
  }
  return { policy: finished, contentHash: contentHash(finished), unreadAttachments };
}

async function addAttachments(payer: Payer, policy: Policy, task: ParseTask, read: Read) {
  const unread: Parsed['unreadAttachments'] = [];
  for (const attachment of policy.attachments) {
    const { url, title } = attachment;
    const { copy, problem } = task.attachments?.find((source) => source.url === url) ?? {
      problem: 'it was not fetched',
    };
    if (problem) policy.warnings.push(attachmentWarning(url, problem, Boolean(copy)));
    if (!copy) continue;
    try {
      if (payer.parseAttachment) {
        const found = payer.parseAttachment(await read(copy), { title, url });
        const rows = checked(z.array(codeRowSchema), found, 'parseAttachment');
        if (rows.length === 0) throw new Error('no code was found in it');
        policy.codes = policy.codes.concat(rows.map((row) => ({ ...row, attachmentUrl: url })));
      }
      attachment.raw = copy.raw;
    } catch (error) {
      unread.push({ url, problem: (error as Error).message });
      policy.warnings.push(attachmentWarning(url, (error as Error).message, false));
    }
  }
  return unread;
}

function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, step: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.slice(0, 3).map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new ParseError('parser-failed', `the payer's ${step} returned an invalid result (${problems.join('; ')})`);
}

function attachmentWarning(url: string, problem: string, hasEarlierCopy: boolean): string {
  const effect = hasEarlierCopy ? 'Its last good copy stands.' : 'Its codes are missing from this policy.';
  return `The attachment ${url} could not be had (${problem}). ${effect}`;
}
