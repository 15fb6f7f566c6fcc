import type { Document } from '@payercrawl/documents';
import { z } from '@payercrawl/reader';
import { resolveLink } from '../net/page-address.js';
import { Scope } from '../net/scope.js';
import type { Payer } from '../payer/define-payer.js';
import { hasText } from '../record/content-hash.js';
import { codeRowSchema, type Policy, parsedPolicySchema, policySchema } from '../record/policy.js';
import { documentAddress, withTrueLinks } from './document-address.js';
import { type EditionText, editionHashes, editionText } from './edition-text.js';
import type { KeptHashes } from './kept-hashes.js';
import { type Parsed, ParseError, type ParseTask, type RawDocument } from './parse-task.js';
import { statusMarks } from './status-marks.js';

const LONGEST_NOTICE = 1500;
const OUTAGE_NOTICE =
  /\b(?:(?:down for|under|scheduled) maintenance|(?:page|file) (?:was )?not found|access denied|(?:service|temporarily) unavailable|try again later|an error (?:has )?occurred)\b/i;

type Read = (source: RawDocument) => Promise<Document>;

/** Runs a payer's rules over one document and its attachments, and checks what they return. */
export async function buildPolicy(payer: Payer, task: ParseTask, read: Read, kept: KeptHashes): Promise<Parsed> {
  const document = await read(task);
  // Taken first, since a parser may alter the Document that it is given.
  const text = kept.textOf(document, task.raw);
  const { policy, unread, texts } = await buildRecord(payer, task, document, read);
  const recorded = new Set(policy.codes.map(({ code }) => code));
  return {
    policy,
    contentHash: kept.contentHashOf(policy),
    hashes: editionHashes(text, texts),
    unreadCodes: [text, ...texts].flatMap(({ rowCodes }) => rowCodes.filter((code) => !recorded.has(code))),
    unreadAttachments: unread,
  };
}

/** The checked record, without the hashes that only a history needs. */
export async function buildRecord(payer: Payer, task: ParseTask, document: Document, read: Read) {
  const { id, entry, raw } = task;
  const listedUrl = entry.url.startsWith('file:') ? (payer.origins[0] as string) : entry.url;
  const address = await documentAddress(document, task, listedUrl);
  const parsed = checked(parsedPolicySchema, payer.parse(withTrueLinks(document, address, listedUrl), entry), 'parse');
  const isScan = document.format === 'pdf' && document.blocks.length === 0;
  if (!hasText(parsed) && !isScan) {
    throw new ParseError('nothing-found', 'no section and no code was found in it. The layout may have changed.');
  }

  const marks = statusMarks(document).map((words) => `It is watermarked "${words}", so it may not be in force.`);
  if (entry.upcoming) marks.push('It is listed as a future edition, so it may not be in force yet.');
  const scope = new Scope(payer);
  const locate = (link: string) => scope.canonical(resolveLink(link, address));
  const attachments = new Map<string, Policy['attachments'][number]>();
  for (const { title, url: link } of parsed.attachments) {
    const url = locate(link);
    if (url && !attachments.has(url)) attachments.set(url, { title, url, raw: null });
  }
  const policy: Policy = {
    id,
    payer: payer.id,
    collection: entry.collection,
    ...parsed,
    title: parsed.title ?? entry.title ?? null,
    effectiveDate: parsed.effectiveDate ?? entry.effectiveDate ?? null,
    publishedDate: parsed.publishedDate ?? entry.publishedDate ?? null,
    related: parsed.related.map(({ title, url }) => ({ title, url: url && locate(url) })),
    attachments: [...attachments.values()],
    warnings: [...new Set([...marks, ...document.warnings, ...parsed.warnings])],
    url: entry.url,
    listingUrl: entry.listingUrl,
    raw,
  };
  const { unread, texts } = await addAttachments(payer, policy, task, read);
  const finished = payer.postprocess ? checked(policySchema, payer.postprocess(policy), 'postprocess') : policy;
  if (finished.id !== id || finished.payer !== payer.id || finished.collection !== entry.collection) {
    throw new ParseError('parser-failed', 'postprocess must leave id, payer and collection as they are');
  }
  return { policy: finished, unread, texts };
}

async function addAttachments(payer: Payer, policy: Policy, task: ParseTask, read: Read) {
  const unread: Parsed['unreadAttachments'] = [];
  const texts: EditionText[] = [];
  for (const attachment of policy.attachments) {
    const { url, title } = attachment;
    const sources = task.attachments?.filter((source) => source.url === url) ?? [];
    const copies = sources.flatMap(({ copy }) => copy ?? []);
    const problem = sources[0] ? sources[0].problem : 'it was not fetched';
    if (problem) policy.warnings.push(attachmentWarning(url, problem, copies.length > 0));
    for (const copy of copies) {
      try {
        // One that no parser wants may be of any format.
        const document = payer.parseAttachment ? await read(copy) : await read(copy).catch(() => null);
        const text = editionText(document, copy.raw);
        if (text.length < LONGEST_NOTICE && OUTAGE_NOTICE.test(text.opening)) throw new Error('it is an error page');
        if (payer.parseAttachment && document) {
          const rows = checked(
            z.array(codeRowSchema),
            payer.parseAttachment(document, { title, url }),
            'parseAttachment',
          );
          if (rows.length === 0) throw new Error('no code was found in it');
          policy.codes = policy.codes.concat(rows.map((row) => ({ ...row, attachmentUrl: url })));
        }
        attachment.raw = copy.raw;
        texts.push(text);
      } catch (error) {
        unread.push({ url, problem: (error as Error).message });
        policy.warnings.push(attachmentWarning(url, (error as Error).message, false));
      }
    }
  }
  return { unread, texts };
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
