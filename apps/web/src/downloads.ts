import { buffer } from 'node:stream/consumers';
import { z } from '@payercrawl/core';
import { type Column, writeRows } from '@payercrawl/formats';
import { standingOf } from '@payercrawl/store';
import { version } from './parameters.js';
import { type Ask, badParameter, RequestError } from './request.js';
import { codeTableParameters, filterCodes } from './views/code-table.js';

interface Download {
  body: Buffer;
  headers: Record<string, string>;
}

const CODE_COLUMNS: Column[] = [
  'system',
  'code',
  'through',
  'coverage',
  'description',
  'topic',
  'page',
  'attachmentUrl',
  'effectiveDate',
  'notYetEffective',
  'staleSince',
  'note',
].map((name) => ({
  name,
  type: name === 'page' ? 'integer' : name === 'notYetEffective' ? 'boolean' : 'string',
}));

const fileName = (id: string, suffix: string) => `filename="${id.replace(/[^\w.-]+/g, '-')}${suffix}"`;

/** The bytes that a version, or one of its attachments, was read from. */
export async function sourceDocument(ask: Ask): Promise<Download> {
  const values = ask.query(z.object({ version, attachment: z.string().optional() }));
  const policy = ask.policy(ask.summary(), values.version);
  const raw = values.attachment ? policy.attachments.find(({ url }) => url === values.attachment)?.raw : policy.raw;
  if (!raw) throw badParameter('attachment', 'this version has no stored attachment at that URL.');
  const body = await ask.reader.readRaw(raw.sha256);
  if (!body)
    throw new RequestError(
      404,
      'The stored copy is missing or damaged. The next crawl fetches the current version again.',
    );
  if (raw.contentType === 'application/pdf') {
    // A stricter policy would stop the browser's own PDF viewer.
    const headers = { 'content-type': raw.contentType, 'content-security-policy': "frame-ancestors 'none'" };
    return { body, headers: { ...headers, 'content-disposition': `inline; ${fileName(policy.id, '.pdf')}` } };
  }
  // A payer's HTML must never run in our origin.
  const headers = { 'content-type': 'text/plain', 'content-security-policy': "default-src 'none'; sandbox" };
  return { body, headers: { ...headers, 'content-disposition': `attachment; ${fileName(policy.id, '.html.txt')}` } };
}

export async function codesCsv(ask: Ask): Promise<Download> {
  const values = ask.query(codeTableParameters.extend({ version }));
  const summary = ask.summary();
  const policy = ask.policy(summary, values.version);
  const standing = { effectiveDate: policy.effectiveDate, ...standingOf(policy, summary) };
  const rows = filterCodes(policy.codes, values).map((row) => ({ ...row, ...standing }));
  return {
    body: await buffer(writeRows('csv', CODE_COLUMNS, rows)),
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; ${fileName(policy.id, '-codes.csv')}`,
    },
  };
}
