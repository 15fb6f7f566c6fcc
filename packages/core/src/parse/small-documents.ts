import type { ParseTask, RawDocument } from './parse-task.js';

/** Below this size, handing a web page to a thread and to the disk costs about as much as reading it. */
export const SMALL_DOCUMENT_BYTES = 64 * 1024;

/** A PDF of any size can take long. */
export const isSmall = ({ raw, attachments = [] }: RawDocument & Pick<ParseTask, 'attachments'>): boolean =>
  raw.bytes < SMALL_DOCUMENT_BYTES && raw.contentType !== 'application/pdf' && attachments.length === 0;
