import { codes } from '../code-book.js';
import type { Point } from '../outline.js';
import type { UhcPolicy } from './policy.js';

const kneeCriteria = (weeks: string): Point[] => [
  [
    'Knee replacement is medically necessary when all of the following are met:',
    'X-rays show advanced arthritis; and',
    `Exercise and medicine were tried for ${weeks} weeks without relief`,
  ],
];

/** Invented policies for Medicare Advantage and the Community Plan. */
export const GOVERNMENT_POLICIES: UhcPolicy[] = [
  {
    file: 'medadv-mp/hip-knee-replacement',
    title: 'Hip and Knee Replacement',
    listings: ['medicare'],
    plan: 'Medicare Advantage',
    kind: 'medical',
    number: 'MMP901.05',
    effectiveDate: '2026-03-01',
    publishedDate: '2026-02-16',
    summary: 'Sets out the rules for joint replacement where Medicare has none.',
    criteria: [
      'A local Medicare determination comes first wherever one exists.',
      [
        'Elsewhere, replacement is reasonable and necessary when both of the following are met:',
        'Imaging shows advanced joint disease; and',
        'Three months of care without surgery did not restore function',
      ],
    ],
    codes: { CPT: codes('27130', '27446', '27447'), Diagnosis: codes('M16.11', 'M17.11', 'M17.12') },
  },
  {
    file: 'medadv-mp/sleep-testing',
    title: 'Sleep Testing',
    listings: ['medicare'],
    plan: 'Medicare Advantage',
    kind: 'medical',
    number: 'MMP902.03',
    effectiveDate: '2025-11-01',
    publishedDate: '2025-10-15',
    summary: 'Sets out when sleep is tested at home and when in a laboratory.',
    criteria: [
      'A home test comes first for an adult with signs of sleep apnea.',
      [
        'A laboratory study is reasonable and necessary when one of the following is met:',
        'A home test gave no clear answer; or',
        'The member has heart failure or a muscle disease',
      ],
    ],
    codes: { CPT: codes('95800', '95806', '95810') },
  },
  {
    file: 'medicaid-comm-plan/knee-replacement-cs',
    title: 'Knee Replacement and Repair',
    listings: ['medicaid'],
    plan: 'Community Plan',
    kind: 'medical',
    number: 'CS901.D',
    effectiveDate: '2026-03-01',
    publishedDate: '2026-02-16',
    summary: 'Sets out when a knee may be replaced under Medicaid plans.',
    criteria: kneeCriteria('twelve'),
    codes: { CPT: codes('27446', '27447', '27486', '27487') },
  },
  {
    file: 'medicaid-comm-plan/nj/knee-replacement-nj-cs',
    title: 'Knee Replacement and Repair (for New Jersey Only)',
    listings: ['newJersey'],
    plan: 'Community Plan',
    kind: 'medical',
    number: 'CS901NJ.B',
    effectiveDate: '2026-04-01',
    publishedDate: '2026-03-02',
    summary: 'Sets out when a knee may be replaced under the New Jersey plan.',
    criteria: kneeCriteria('six'),
    codes: { CPT: codes('27446', '27447') },
  },
  {
    file: 'medicaid-comm-plan/nc/infliximab-products-nc-cs',
    title: 'Infliximab Products (for North Carolina Only)',
    listings: ['northCarolina'],
    plan: 'Community Plan',
    kind: 'drug',
    number: 'CSNC2026D9102A',
    effectiveDate: '2026-02-01',
    publishedDate: '2026-01-20',
    summary: 'Sets out when infliximab may be given under the North Carolina plan.',
    criteria: [
      [
        'Infliximab is medically necessary when both of the following are met:',
        'A specialist confirms inflammatory bowel disease; and',
        'A tuberculosis test in the past year was negative',
      ],
    ],
    codes: { HCPCS: codes('J1745', 'Q5103'), Diagnosis: codes('K50.90', 'K51.90') },
  },
];
