import type { PageRequest } from '@payercrawl/core';

export const ORIGIN = 'https://www.blueshieldca.com';

const AUTHORIZATIONS = `${ORIGIN}/en/provider/authorizations`;
const PROMISE = `${ORIGIN}/en/bsp/providers`;

/** The list of commercial payment policies, which only a signed-in provider can see. */
export const PAYMENT_LIST = `${ORIGIN}/en/provider/auth/claims/policies-guidelines/payment-policies`;

/** The label of a page that may lead to the drug policy lists, and whose own documents are not drug policies. */
export const DRUG_SIGNPOST = 'DRUG_SIGNPOST';

/** Where each collection starts. The address of the commercial drug list is not known, so the hubs lead to it. */
export const COLLECTIONS: Record<string, (string | PageRequest)[]> = {
  medical: [`${AUTHORIZATIONS}/policy-medical/list`],
  promise: [`${PROMISE}/clinical-policies-and-guidelines/medical-policies`],
  drug: [
    { url: `${AUTHORIZATIONS}/policy-medical`, label: DRUG_SIGNPOST, optional: true },
    { url: `${AUTHORIZATIONS}/policy-medications`, optional: true },
    { url: `${AUTHORIZATIONS}/policy-medications/medication-policy-medi-cal`, optional: true },
  ],
  payment: [`${PROMISE}/policies-guidelines-standards-forms/payment-policies`, { url: PAYMENT_LIST, browser: true }],
};
