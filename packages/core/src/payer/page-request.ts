import { z } from '@payercrawl/reader';

/** A form's values by name. A list repeats the name. */
export type FormFields = Record<string, string | number | readonly (string | number)[]>;

/** What a request sends. With `form`, `json` or `body` it is a POST. None of this works in the browser. */
export interface RequestContent {
  method?: 'GET' | 'POST';
  /** Sent only to the origin of `url`, never across a redirect to another. */
  headers?: Record<string, string>;
  /** Sent as `application/x-www-form-urlencoded`. */
  form?: FormFields;
  /** Sent as `application/json`. */
  json?: unknown;
  /** Sent as it is. Name its type in a `content-type` header; the default is plain text. */
  body?: string | Uint8Array;
}

const TRANSPORT_HEADERS = ['host', 'content-length', 'transfer-encoding', 'connection'];
const value = z.union([z.string(), z.number()]);

const headersSchema = z.record(z.string(), z.string()).superRefine((headers, context) => {
  for (const [name, text] of Object.entries(headers)) {
    const refuse = (message: string) => context.addIssue({ code: 'custom', path: [name], message });
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) refuse('that is not the name of a header');
    else if (TRANSPORT_HEADERS.includes(name.toLowerCase())) refuse('core sets this header, so leave it out');
    else if (/[^\t -~\xa0-\xff]/.test(text)) refuse('a header holds one line of Latin-1 text');
  }
});

export const NOT_IN_BROWSER =
  'a page in the browser cannot be a POST or carry headers. Read it with the http router, or fill in its form with `page`.';

export const isPost = ({ method, form, json, body }: RequestContent) =>
  method === 'POST' || [form, json, body].some((content) => content !== undefined);

export const isPlainGet = (request: RequestContent) =>
  !isPost(request) && Object.keys(request.headers ?? {}).length === 0;

export const pageRequestSchema = z
  .object({
    url: z.string(),
    browser: z.boolean().optional(),
    method: z.enum(['GET', 'POST']).optional(),
    headers: headersSchema.optional(),
    form: z.record(z.string(), z.union([value, z.array(value)])).optional(),
    json: z.unknown().optional(),
    body: z.union([z.string(), z.instanceof(Uint8Array)]).optional(),
  })
  .refine(
    ({ form, json, body }) => [form, json, body].filter((content) => content !== undefined).length <= 1,
    'give only one of form, json and body',
  )
  .refine((request) => request.method !== 'GET' || !isPost(request), 'a GET has no body. Put the values in its url.')
  .refine((request) => !request.browser || isPlainGet(request), NOT_IN_BROWSER);
