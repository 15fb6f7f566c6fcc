/** A list that cannot be read without guessing. The message names the cause and the fix. */
export class CodeListError extends Error {
  override readonly name = 'CodeListError';
}
