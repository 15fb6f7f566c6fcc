import type { CodeEntry } from '../code-book.js';
import type { Point } from '../outline.js';

export const BLUE_SHIELD_ORIGIN = 'https://www.blueshieldca.com';
export const SIGN_IN_ORIGIN = 'https://ping-ext.blueshieldca.com';
export const CALLBACK_PATH = '/pa/oidc/cb';
export const GATED_PREFIX = '/en/provider/auth/';
export const MEDICAL_HUB = '/en/provider/authorizations/policy-medical';
export const DRUG_HUB = '/en/provider/authorizations/policy-medications';

const FILES = '/content/dam/bsca/en';

/** Each list page. The commercial drug list's address and the drug and payment folders are invented. */
export const LISTS = {
  medical: {
    collection: 'medical',
    heading: 'Medical policy list',
    path: `${MEDICAL_HUB}/list`,
    folder: `${FILES}/provider/docs/medical-policies`,
  },
  promise: {
    collection: 'promise',
    heading: 'Promise medical policies',
    path: '/en/bsp/providers/clinical-policies-and-guidelines/medical-policies',
    folder: `${FILES}/promise/docs/bsp-medical-policies`,
  },
  commercialDrug: {
    collection: 'drug',
    heading: 'Commercial medication policies',
    path: `${DRUG_HUB}/medication-policy-commercial`,
    folder: `${FILES}/provider/docs/medication-policies`,
  },
  mediCalDrug: {
    collection: 'drug',
    heading: 'Medi-Cal medication policies',
    path: `${DRUG_HUB}/medication-policy-medi-cal`,
    folder: `${FILES}/promise/docs/medication-policies`,
  },
  promisePayment: {
    collection: 'payment',
    heading: 'Promise payment policies',
    path: '/en/bsp/providers/policies-guidelines-standards-forms/payment-policies',
    folder: `${FILES}/promise/docs/payment-policies`,
  },
  commercialPayment: {
    collection: 'payment',
    heading: 'Payment policies',
    path: `${GATED_PREFIX}claims/policies-guidelines/payment-policies`,
    folder: `${FILES}/provider/docs/payment-policies`,
  },
} as const;

export type ListName = keyof typeof LISTS;

export interface BlueShieldPolicy {
  list: ListName;
  /** Without the extension. Like the real names, it holds no policy number. */
  file: string;
  number: string;
  title: string;
  section: string;
  originalDate: string;
  effectiveDate: string;
  statement: Point[];
  codes: { CPT?: CodeEntry[]; HCPCS?: CodeEntry[] };
  /** The superseded edition, which Appendix A prints under BEFORE. */
  before?: { number: string; statement: Point[] };
}

/** Where the site serves a PDF. */
export function documentPath({ list, file }: Pick<BlueShieldPolicy, 'list' | 'file'>): string {
  return `${LISTS[list].folder}/${file}.pdf`;
}
