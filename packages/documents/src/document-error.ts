/** Bytes that cannot become a Document. The message names the cause and is fit to show a user. */
export class DocumentError extends Error {
  override readonly name = 'DocumentError';

  constructor(
    readonly code: 'unsupported' | 'damaged' | 'encrypted' | 'too-large',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
