import { validateHeaderName, validateHeaderValue } from 'node:http';
import { z } from '@payercrawl/reader';
import type { FileOptions, ImageOptions } from '../payer/media-types.js';

const amount = z.union([z.number().nonnegative(), z.literal(Number.POSITIVE_INFINITY)], 'give a number, 0 or more');
const side = z.int().positive();
const text = z.string().min(1).optional();

function areSendable(headers: Record<string, string>): boolean {
  try {
    for (const [name, value] of Object.entries(headers)) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
    return true;
  } catch {
    return false;
  }
}

const fileSchema = z.strictObject({
  store: text,
  s3: z
    .strictObject({ accessKeyId: text, secretAccessKey: text, sessionToken: text, region: text, endpoint: text })
    .optional(),
  expiryDays: amount.default(90),
  headers: z.record(z.string(), z.string()).refine(areSendable, 'holds a character that HTTP forbids').default({}),
  types: z.array(z.string().trim().toLowerCase().min(1)).min(1).optional(),
  minBytes: amount.default(0),
  maxBytes: amount.default(4 * 1024 ** 3),
  name: z
    .custom<NonNullable<FileOptions['name']>>(
      (name) => name === 'hash' || name === 'server' || typeof name === 'function',
      'give "hash", "server" or a function',
    )
    .default('hash'),
});

const imageSchema = fileSchema.extend({
  thumbnails: z.record(z.string().regex(/^[\w-]+$/), z.strictObject({ width: side, height: side })).default({}),
  minWidth: amount.default(0),
  minHeight: amount.default(0),
  maxPixels: amount.default(50_000_000),
});

export type FileSettings = z.output<typeof fileSchema>;
export type ImageSettings = z.output<typeof imageSchema>;

function checked<T>(schema: z.ZodType<T>, options: unknown, call: string): T {
  const { data, error } = schema.safeParse(options);
  if (error) throw new Error(`The options of ${call}() are not valid:\n${z.prettifyError(error)}`);
  return data;
}

export const fileSettings = (options: FileOptions): FileSettings => checked(fileSchema, options, 'files');
export const imageSettings = (options: ImageOptions): ImageSettings => checked(imageSchema, options, 'images');
