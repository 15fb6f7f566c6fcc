import type { PageRequest } from '@payercrawl/core';

export const ORIGIN = 'https://www.uhcprovider.com';

/** The label of a page that holds no policies itself, but leads towards the states' listings. */
export const STATE_INDEX = 'STATE_INDEX';

const listing = (path: string) => `${ORIGIN}/en/policies-protocols/${path}.html`;

/** Where each collection's listing starts. */
export const COLLECTIONS: Record<string, (string | PageRequest)[]> = {
  commercial: [listing('commercial-policies/commercial-medical-drug-policies')],
  'medicare-advantage': [listing('medicare-advantage-policies/medicare-advantage-medical-policies')],
  'community-plan': [
    listing('comm-plan-medicaid-policies/medicaid-community-state-policies'),
    { url: `${ORIGIN}/en/health-plans-by-state.html`, label: STATE_INDEX, optional: true },
  ],
  exchange: [listing('exchange-policies/exchanges-medical-drug-policies')],
  reimbursement: [
    listing('commercial-policies/commercial-reimbursement-policies'),
    listing('medicare-advantage-policies/medicare-advantage-reimbursement-policies'),
    listing('comm-plan-medicaid-policies/reimbursement-community-state-policies'),
    listing('exchange-policies/exchanges-reimbursement-policies'),
  ],
};
