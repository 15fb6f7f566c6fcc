import type { RawInfo } from '../record/policy.js';

/** Below this size, handing a web page to a thread and to the disk costs about as much as reading it. */
const SMALL_DOCUMENT_BYTES = 64 * 1024;

export const isSmall = (bytes: Uint8Array): boolean => bytes.length < SMALL_DOCUMENT_BYTES;

/** A PDF of any size can take long. */
export const isQuickToParse = (task: { raw: RawInfo; bytes: Uint8Array; attachments?: unknown[] }): boolean =>
  isSmall(task.bytes) && task.raw.contentType !== 'application/pdf' && !task.attachments?.length;
