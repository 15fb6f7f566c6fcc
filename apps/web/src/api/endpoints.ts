import {
  citedAppendices,
  citedDefinitions,
  criteriaElsewhere,
  criterionSchema,
  definitionSchema,
  policySchema,
  readCriteria,
  referralSchema,
  runSummarySchema,
  z,
} from '@payercrawl/core';
import { type Page, type PolicyFilter, standingOf } from '@payercrawl/store';
import {
  answerSchema,
  changeReportSchema,
  codeMatchSchema,
  policySummarySchema,
  searchHitSchema,
  searchNotesSchema,
  standingSchema,
  versionInfoSchema,
} from '@payercrawl/store/schemas';
import { askCoverage, questionParameters } from '../coverage-question.js';
import * as parameters from '../parameters.js';
import { type Ask, HOW_TO_FILL } from '../request.js';

/** One route of the API. The same schemas check its requests and describe it. */
export interface Endpoint {
  path: string;
  summary: string;
  query: z.ZodObject;
  response: z.ZodType;
  answer(ask: Ask): unknown;
}

/** A mistyped filter must not quietly give everything, so unknown parameters are refused. */
function endpoint<Shape extends z.ZodRawShape, Response extends z.ZodType>(
  route: { path: string; summary: string; query: Shape; response: Response },
  answer: (values: z.output<z.ZodObject<Shape>>, ask: Ask) => z.output<Response>,
): Endpoint {
  const query = z.strictObject(route.query);
  return { ...route, query, answer: (ask) => answer(ask.query(query) as z.output<z.ZodObject<Shape>>, ask) };
}

const paging = { limit: parameters.limit, offset: parameters.offset };

const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    total: z.int(),
    limit: z.int(),
    offset: z.int(),
    next: z.string().nullable().describe("The next page's path and query."),
    undated: z.string().optional().describe('Says which policies a filter by effective date cannot judge.'),
    hint: z.string().optional().describe('Says how to fill the catalog, when it is empty.'),
  });

function paged<Item>({ items, total }: Page<Item>, { limit, offset }: { limit: number; offset: number }, ask: Ask) {
  const next = offset + limit < total ? ask.link({ offset: offset + limit }) : null;
  return { items, total, limit, offset, next, ...(total === 0 && ask.reader.isEmpty && { hint: HOW_TO_FILL }) };
}

function undated(ask: Ask, filter: PolicyFilter) {
  const notice = ask.queries.undatedNotice(filter);
  return notice && { undated: notice };
}

const policyFilter = parameters.policyFilterParameters.shape;
const { version, checkedAt, retiredAt } = policySummarySchema.shape;

export const ENDPOINTS: Endpoint[] = [
  endpoint(
    {
      path: '/api/policies',
      summary: 'Policies by id, or with q the best match first and with a snippet',
      query: { q: parameters.words, ...policyFilter, ...paging },
      response: pageOf(
        searchHitSchema.partial({ snippet: true, highlights: true, originalDate: true, lastReviewDate: true }),
      ).extend(searchNotesSchema.partial().shape),
    },
    (values, ask) => {
      const options = { ...parameters.toPolicyFilter(ask, values), limit: values.limit, offset: values.offset };
      if (!values.q) return { ...paged(ask.queries.summaries(options), values, ask), ...undated(ask, options) };
      const { expansions, suggestion, ...found } = ask.queries.search(values.q, options);
      return { ...paged(found, values, ask), expansions, suggestion, ...undated(ask, options) };
    },
  ),
  endpoint(
    {
      path: '/api/policies/:id',
      summary: "One version of a policy's record",
      query: { version: parameters.version },
      response: policySchema.extend({
        version,
        checkedAt,
        retiredAt,
        versions: z.array(versionInfoSchema),
        ...standingSchema.shape,
        versionInForce: version.nullable().describe('The newest readable version that has taken effect.'),
      }),
    },
    (values, ask) => {
      const summary = ask.summary();
      const { id, checkedAt, retiredAt } = summary;
      const shown = values.version ?? summary.version;
      const policy = ask.policy(summary, shown);
      return {
        ...policy,
        version: shown,
        checkedAt,
        retiredAt,
        versions: ask.queries.versions(id),
        ...standingOf(policy, summary),
        versionInForce: retiredAt ? null : ask.queries.versionInForce(id),
      };
    },
  ),
  endpoint(
    {
      path: '/api/policies/:id/criteria',
      summary: "One version's criteria as trees, with what they cite",
      query: { version: parameters.version },
      response: policySchema
        .pick({ id: true, payer: true, title: true, effectiveDate: true, lastReviewDate: true, warnings: true })
        .extend({
          version,
          retiredAt,
          ...standingSchema.shape,
          criteria: z.array(criterionSchema),
          elsewhere: z.array(referralSchema).describe('Where the policy refers to criteria that it does not print.'),
          definitions: z.array(definitionSchema),
          appendices: policySchema.shape.sections,
        }),
    },
    (values, ask) => {
      const summary = ask.summary();
      const shown = values.version ?? summary.version;
      const policy = ask.policy(summary, shown);
      const { id, payer, title, effectiveDate, lastReviewDate, warnings, sections } = policy;
      return {
        ...{ id, payer, title, effectiveDate, lastReviewDate, warnings, version: shown, retiredAt: summary.retiredAt },
        ...standingOf(policy, summary),
        criteria: readCriteria(sections),
        elsewhere: criteriaElsewhere(sections),
        definitions: citedDefinitions(sections),
        appendices: citedAppendices(sections),
      };
    },
  ),
  endpoint(
    {
      path: '/api/codes/:code',
      summary: 'The code rows that list a code, by itself or in a range. "listed" does not mean covered.',
      query: { ...policyFilter, ...paging },
      response: pageOf(codeMatchSchema),
    },
    (values, ask) => {
      const options = { ...parameters.toPolicyFilter(ask, values), limit: values.limit, offset: values.offset };
      const rows = ask.queries.codeRows(parameters.readCode(ask, ask.pathPart('code')), options);
      return { ...paged(rows, values, ask), ...undated(ask, options) };
    },
  ),
  endpoint(
    {
      path: '/api/coverage/:code',
      summary: "What each policy says of a procedure, for a diagnosis and on a date, in the payer's words",
      query: { ...questionParameters, ...policyFilter, ...paging },
      response: pageOf(answerSchema).extend({
        searched: z.array(z.string()).describe('The payers that have a policy within the filters.'),
        elsewhere: z
          .array(z.object({ policyId: z.string(), title: z.string().nullable(), retiredAt }))
          .describe('Policies that list the code, but are retired or list it only in another edition.'),
      }),
    },
    ({ diagnosis, on, limit, offset, ...values }, ask) => {
      const filter = parameters.toPolicyFilter(ask, values);
      const result = askCoverage(ask, { code: ask.pathPart('code'), diagnosis, on }, { ...filter, limit, offset });
      const searched = ask.queries.payersWithin(filter);
      return {
        ...paged(result, { limit, offset }, ask),
        searched,
        elsewhere: result.elsewhere,
        ...undated(ask, filter),
      };
    },
  ),
  endpoint(
    {
      path: '/api/changes',
      summary: 'Changes, newest first',
      query: { ...parameters.changeFilterParameters.shape, ...paging },
      response: pageOf(changeReportSchema),
    },
    ({ limit, offset, ...values }, ask) => {
      const filter = parameters.toChangeFilter(ask, values);
      const { payers, effectiveFrom, effectiveTo } = filter;
      const reports = ask.queries.changeReports({ ...filter, limit, offset });
      return { ...paged(reports, { limit, offset }, ask), ...undated(ask, { payers, effectiveFrom, effectiveTo }) };
    },
  ),
  endpoint(
    {
      path: '/api/runs',
      summary: "Each payer's crawl summaries, newest first",
      query: { payer: parameters.payer, ...paging },
      response: pageOf(runSummarySchema),
    },
    ({ payer, ...page }, ask) =>
      paged(ask.queries.runs({ ...parameters.toPolicyFilter(ask, { payer }), ...page }), page, ask),
  ),
];
