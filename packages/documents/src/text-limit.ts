import { DocumentError } from './document-error.js';

const MAX_TEXT_LENGTH = 16_000_000;

/** Returns a web page or text, unless it is so long that parsing it would take gigabytes. */
export function checkedText(text: string): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  const cause = `The page or text is longer than the limit of ${MAX_TEXT_LENGTH} characters`;
  throw new DocumentError('too-large', `${cause}. Check that it is the document, or split it.`);
}
