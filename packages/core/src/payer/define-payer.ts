import type { CodeRow, Document, HtmlOptions } from '@payercrawl/documents';
import { GENERIC_HTML, type Layout, layoutsSchema, readPolicy, z } from '@payercrawl/reader';
import type { CheerioAPI } from 'cheerio';
import { type ListingEntry, stateCode } from '../record/listing-entry.js';
import type { ParsedPolicy, Policy } from '../record/policy.js';
import { type ApiDefinition, isBundleDocument } from './api.js';
import type { LoginDefinition } from './login.js';
import { pageRequestSchema } from './page-request.js';
import { parseGeneric } from './parse-generic.js';
import type { PageRequest, RequestSchemas, Routers } from './routes.js';

export interface PayerDefinition<Schemas extends RequestSchemas = RequestSchemas> {
  /** Names the package, the CLI argument and the start of each policy's id. */
  id: string;
  name: string;
  /** Nothing is fetched from anywhere else. An `http:` link to an `https:` origin is upgraded. */
  origins: string[];
  /** Other hosts that carry the same paths, and the origin that each stands for. */
  hostAliases?: Record<string, string>;
  /** Path prefixes that are other names for the same pages, and the prefix that each stands for. */
  pathAliases?: Record<string, string>;
  /** The gap between two requests to a host, and how many may be under way. Default: 1000 ms and 2. */
  pace?: { delayMs?: number; concurrency?: number };
  /** The pages where each collection's listing starts. */
  collections: Record<string, (string | PageRequest)[]>;
  /** What the listing code was verified against: a real page, third parties' reports, or nothing, the default. */
  verified?: { against: 'page' | 'reports' | 'nothing'; note?: string };
  /** About how many requests each collection's first crawl takes, to tell the user how long it will be. */
  expectedRequests?: Record<string, number>;
  /** The collections that hold only some states' policies, which `--state` may leave out. */
  collectionStates?: Record<string, string[]>;
  /** A schema for each label's request data. Once given, it must name every label. */
  requestData?: Schemas;
  routes(routers: Routers<Schemas>): void;
  /** For a site that lists a page in front of each PDF: finds the PDF's link on that page. A page with none fails. */
  documentLink?($: CheerioAPI): string | undefined;
  login?: LoginDefinition;
  /** For documents that are made of a JSON API's replies. */
  api?: ApiDefinition;
  /** Only where the reader's defaults are wrong. A list is for several templates. */
  layout?: Layout | Layout[];
  /** With the reader the default is `GENERIC_HTML`, which drops navigation and footers. */
  html?: HtmlOptions;
  /** Pure. Throws `NotAPolicyError` for an error page or any other document that is not the policy. Default: the reader, with `layout`. */
  parse?(document: Document, entry: ListingEntry): ParsedPolicy;
  /** Pure. Reads the codes from one of the `attachments` that `parse` named; they join the policy's. */
  parseAttachment?(document: Document, attachment: { title: string; url: string }): CodeRow[];
  /** The parts of a policy's number that change with each edition, such as a year. The rest identifies the policy. */
  editionMarks?: RegExp;
  /** Pure. Has the last word on the finished record. */
  postprocess?(policy: Policy): Policy;
}

/** A checked definition. */
export interface Payer extends PayerDefinition {
  pace: { delayMs: number; concurrency: number };
  parse(document: Document, entry: ListingEntry): ParsedPolicy;
}

const slug = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'use lower-case letters, digits and hyphens');
const origin = z
  .string()
  .refine((text) => URL.canParse(text) && new URL(text).origin === text, 'give an origin, like https://example.org');
const callback = z.custom((value) => typeof value === 'function', 'must be a function');
const startPage = z.preprocess(
  (page) => (typeof page === 'string' ? { url: page } : page),
  pageRequestSchema.safeExtend({ url: z.url() }),
);

const definitionSchema = z.object({
  id: slug,
  name: z.string().min(1),
  origins: z.array(origin).min(1),
  hostAliases: z.record(z.string(), origin).optional(),
  pace: z
    .object({ delayMs: z.number().nonnegative().default(1000), concurrency: z.int().positive().default(2) })
    .prefault({}),
  collections: z
    .record(slug, z.array(startPage).min(1))
    .refine((collections) => Object.keys(collections).length > 0, 'name at least one collection'),
  login: z.object({ collections: z.array(slug), url: z.url(), signInPages: z.array(z.url()).min(1) }).optional(),
  verified: z.object({ against: z.enum(['page', 'reports', 'nothing']), note: z.string().optional() }).optional(),
  expectedRequests: z.record(slug, z.number().positive()).optional(),
  collectionStates: z.record(slug, z.array(stateCode).min(1)).optional(),
  api: z
    .object({
      rows: callback,
      parse: callback,
      token: z.object({ url: z.url(), neededFor: z.array(z.url()), read: callback }).optional(),
    })
    .optional(),
  routes: callback,
  documentLink: callback.optional(),
  layout: layoutsSchema,
  parse: callback.optional(),
  editionMarks: z.instanceof(RegExp).optional(),
});

/** Declares a payer. A payer package's default export is the result. */
export function definePayer<const Schemas extends RequestSchemas = RequestSchemas>(
  definition: PayerDefinition<Schemas>,
): Payer {
  const checked = definitionSchema.safeParse(definition);
  if (!checked.success) {
    throw new Error(`The definition of payer "${definition?.id}" is not valid:\n${z.prettifyError(checked.error)}`);
  }
  const { layout, api, parse: own } = definition;
  const parsePage: Payer['parse'] =
    own ?? (layout ? (document, entry) => readPolicy(document, entry, layout) : parseGeneric);
  const parse: Payer['parse'] = api
    ? (document, entry) =>
        isBundleDocument(document) ? api.parse(document.bundle, entry, document.readHtml) : parsePage(document, entry)
    : parsePage;
  const { html = !own || own === parseGeneric ? GENERIC_HTML : undefined } = definition;
  return { ...(definition as unknown as PayerDefinition), pace: checked.data.pace, parse, html };
}
