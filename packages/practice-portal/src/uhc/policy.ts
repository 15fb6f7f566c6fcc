import type { CodeEntry } from '../code-book.js';
import type { Point } from '../outline.js';

export const UHC_ORIGIN = 'https://www.uhcprovider.com';

const national = (path: string) => `/en/policies-protocols/${path}.html`;

/** The folder of a state's Community Plan pages. With `.html` added, it is their parent page. */
const stateFolder = (name: string, code: string) =>
  `/en/health-plans-by-state/${name}-health-plans/${code}-comm-plan-home/${code}-cp-policies`;

/** Each listing page, with the collection that it feeds. */
export const LISTINGS = {
  commercial: ['commercial', national('commercial-policies/commercial-medical-drug-policies')],
  medicare: ['medicare-advantage', national('medicare-advantage-policies/medicare-advantage-medical-policies')],
  medicaid: ['community-plan', national('comm-plan-medicaid-policies/medicaid-community-state-policies')],
  newJersey: ['community-plan', `${stateFolder('new-jersey', 'nj')}/medicaid-community-state-policies-nj.html`],
  // As on the real site, this page's name breaks the pattern.
  northCarolina: ['community-plan', `${stateFolder('north-carolina', 'nc')}/nc-medicaid-community-state-policies.html`],
  exchange: ['exchange', national('exchange-policies/exchanges-medical-drug-policies')],
  commercialPay: ['reimbursement', national('commercial-policies/commercial-reimbursement-policies')],
  medicarePay: ['reimbursement', national('medicare-advantage-policies/medicare-advantage-reimbursement-policies')],
  medicaidPay: ['reimbursement', national('comm-plan-medicaid-policies/reimbursement-community-state-policies')],
  exchangePay: ['reimbursement', national('exchange-policies/exchanges-reimbursement-policies')],
} as const;

export type ListingName = keyof typeof LISTINGS;

/** Code tables by the heading of their first column, less the word "Code". */
export type CodeTables = Partial<Record<'CPT' | 'HCPCS' | 'Diagnosis', CodeEntry[]>>;

/** Another PDF on the site. `file` is its path under the policies folder, without the extension. */
export interface LinkedFile {
  title: string;
  file: string;
}

export interface UhcPolicy extends LinkedFile {
  listings: ListingName[];
  plan: string;
  kind: 'medical' | 'drug' | 'reimbursement';
  number: string;
  /** A reimbursement policy prints it only in its history. */
  effectiveDate: string;
  publishedDate: string;
  /** When a medical or drug policy's file was saved again: other bytes, the same text. */
  savedAgainDate?: string;
  summary: string;
  criteria: Point[];
  codes: CodeTables;
  related?: LinkedFile[];
  attachment?: LinkedFile & { codes: CodeTables };
}

export const KIND_NAMES = {
  medical: 'Medical Policy',
  drug: 'Medical Benefit Drug Policy',
  reimbursement: 'Reimbursement Policy',
};

/** Where the site serves a PDF. */
export function pdfPath({ file }: LinkedFile): string {
  return `/content/dam/provider/docs/public/policies/${file}.pdf`;
}
