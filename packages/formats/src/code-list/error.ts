/** A list that cannot be read without guessing. The message names the cause and the fix. */
export class CodeListError extends Error {
  override readonly name = 'CodeListError';
}

/** The rows hold no codes, or not the column that was asked for. Another sheet of a workbook still may. */
export class NoCodesError extends CodeListError {}
