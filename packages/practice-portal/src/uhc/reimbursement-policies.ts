import { codes } from '../code-book.js';
import type { UhcPolicy } from './policy.js';

/** An invented policy for each reimbursement listing. */
export const REIMBURSEMENT_POLICIES: UhcPolicy[] = [
  {
    file: 'comm-reimbursement/COMM-Both-Sides-Surgery-Policy',
    title: 'Surgery on Both Sides Policy, Professional',
    listings: ['commercialPay'],
    plan: 'Commercial',
    kind: 'reimbursement',
    number: '2026R9001A',
    effectiveDate: '2026-01-01',
    publishedDate: '2026-01-05',
    summary: 'Explains how one operation done on both sides of the body is paid.',
    criteria: [
      [
        'When both sides are treated in one session:',
        'Bill one line, with modifier 50',
        'The second side is paid at half of the allowed amount',
      ],
    ],
    codes: { CPT: codes('20610', '27130', '27446', '27447', '29877', '29880', '29881') },
  },
  {
    file: 'medadv-reimbursement/MEDADV-Unused-Drug-Policy',
    title: 'Unused Drug Policy, Professional',
    listings: ['medicarePay'],
    plan: 'Medicare Advantage',
    kind: 'reimbursement',
    number: '2026R9002B',
    effectiveDate: '2026-02-01',
    publishedDate: '2026-02-02',
    summary: 'Explains how the unused part of a single-dose vial is paid.',
    criteria: [
      'Bill the discarded amount on its own line, with modifier JW. Use the smallest vial that holds the dose.',
    ],
    codes: { HCPCS: codes('J0585', 'J1745', 'Q5103') },
  },
  {
    file: 'medicaid-comm-plan-reimbursement/UHCCP-Timed-Therapy-Policy',
    title: 'Timed Therapy Policy, Professional',
    listings: ['medicaidPay'],
    plan: 'Community Plan',
    kind: 'reimbursement',
    number: '2026R9003A',
    effectiveDate: '2026-01-01',
    publishedDate: '2026-01-05',
    summary: 'Explains how timed therapy units are counted.',
    criteria: ['At most four timed units are paid for one member on one day.'],
    codes: { CPT: codes('97110', '97140') },
  },
  {
    file: 'exchange-reimbursement/IEX-Same-Day-Visits-Policy',
    title: 'Same Day Visits Policy, Professional',
    listings: ['exchangePay'],
    plan: 'Individual Exchange',
    kind: 'reimbursement',
    number: '2026R9004A',
    effectiveDate: '2026-01-01',
    publishedDate: '2026-01-05',
    summary: 'Explains how two office visits on one day are paid.',
    criteria: [
      'Two visits to one practice on one day are paid as a single visit, unless they treat unrelated problems.',
    ],
    codes: { CPT: codes('99213', '99214') },
  },
];
