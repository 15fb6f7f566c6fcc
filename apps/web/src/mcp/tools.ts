import { z } from '@payercrawl/core';
import { type CatalogReader, unchosenText } from '@payercrawl/store';
import { RequestError } from '../request.js';
import { countThatFits, sizeOf } from './bounds.js';
import { type CriteriaAnswer, criteriaPage } from './criteria-page.js';
import { type Arguments, apiRoute, optionalText, text } from './routes.js';

export interface Tool {
  name: string;
  title: string;
  description: string;
  input: z.ZodRawShape;
  output: z.ZodObject;
  answer(reader: CatalogReader, values: Arguments): object;
}

const LISTED = 'A code row that is "listed" is only printed in the policy: it does not mean covered.';
const NO_CLAIM = 'It reports what policies say, and decides no claim.';

const offset = z.int().min(0).default(0).describe('The nextOffset of the page before.');
const limit = z.int().min(1).max(50).default(10).describe('The most items to give. A page of large ones has fewer.');
const PAGE = {
  total: z.int(),
  offset: z.int(),
  nextOffset: z.int().nullable().describe('Ask again with this as offset for the rest. Null on the last page.'),
  shortened: z.array(z.string()).optional().describe('The lists and texts that were cut to fit. The policy has more.'),
};

/** A tool over a route that gives pages of items. `toRequest` parts its own arguments into the route's query and path. */
function listTool(
  path: string,
  tool: Omit<Tool, 'output' | 'answer'>,
  toRequest = (values: Arguments): [Arguments, Record<string, string>?] => [values],
): Tool {
  const route = apiRoute(path);
  return {
    ...tool,
    input: { ...tool.input, ...route.filters, limit, offset },
    output: route.response.omit({ next: true, limit: true }).extend(PAGE),
    answer(reader, values) {
      type Page = { items: unknown[]; total: number; offset: number; next: unknown; limit: number };
      const { next, limit, ...page } = route.answer<Page>(reader, ...toRequest(values));
      const pageOf = (count: number) => {
        const end = page.offset + count;
        return { ...page, items: page.items.slice(0, count), nextOffset: end < page.total ? end : null };
      };
      return pageOf(countThatFits(page.items.length, (count) => sizeOf(pageOf(count))));
    },
  };
}

const search = listTool(
  '/api/policies',
  {
    name: 'search',
    title: 'Search policies',
    description: `Finds US health insurers' coverage policies by their words, best match first, with a snippet. It knows the abbreviations and brand names that the policies define, and suggests a spelling when nothing matches. A match says nothing of coverage: use "coverage" for a billing code, and "criteria" with a result's id. ${NO_CLAIM}`,
    input: {
      query: optionalText(
        'Words that must all occur, a "quoted phrase", or a prefix*. Without it, policies are listed by id.',
      ),
    },
  },
  ({ query, ...values }) => [{ ...values, q: query }],
);

const coverage = listTool(
  '/api/coverage/:code',
  {
    name: 'coverage',
    title: 'What policies say of a billing code',
    description: [
      "Gives each policy's finding on a procedure or drug code, optionally with a diagnosis and on a date of service, with the payer's own words and their pages.",
      'Findings: "covered-if" (the payer says that it is covered if its criteria are met), "not-covered", "diagnosis-not-listed", "conflicting", and "see-criteria" (the policy gives no verdict on the code).',
      `${LISTED} No answer does not mean covered either. Pass on each answer's cautions.`,
      `${NO_CLAIM} The member's plan and records also matter.`,
    ].join(' '),
    input: { code: text('A CPT, HCPCS or other billing code, such as 27447 or J1745. Modifiers are ignored.') },
  },
  ({ code, ...values }) => [values, { code: String(code) }],
);

const criteriaRoute = apiRoute('/api/policies/:id/criteria');
const criteria: Tool = {
  name: 'criteria',
  title: "A policy's criteria",
  description: [
    "Gives one policy's medical necessity criteria as trees, in the payer's words, with pages.",
    'A null "logic" or "stance" means that the text does not say: do not assume one. "elsewhere" names criteria that the policy does not print, such as InterQual\'s.',
    'A long policy comes in pages, and a list may go on across them, under its repeated lead-ins: read until nextOffset is null before concluding.',
    NO_CLAIM,
  ].join(' '),
  input: { id: text("The policy's id, from another tool, or its printed number."), ...criteriaRoute.filters, offset },
  output: criteriaRoute.response.extend(PAGE),
  answer(reader, { id: typed, offset, ...values }) {
    const choice = reader.queries.choosePolicy(String(typed));
    if (choice.id === null)
      throw new RequestError(404, unchosenText(String(typed), choice, 'Find its id with the "search" tool.'));
    return criteriaPage(criteriaRoute.answer<CriteriaAnswer>(reader, values, { id: choice.id }), Number(offset));
  },
};

const changes = listTool('/api/changes', {
  name: 'changes',
  title: 'What changed in policies',
  description: `Lists new, updated, retired and reinstated policies, newest first, with the codes and sections that changed. "since" and "until" are about when a crawl saw the change, and "effective" about when it takes effect. ${LISTED} ${NO_CLAIM}`,
  input: {},
});

export const TOOLS = [search, coverage, criteria, changes];
