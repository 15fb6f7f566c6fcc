import { codes, RHEUMATOID_CODES } from '../code-book.js';
import type { UhcPolicy } from './policy.js';

/** Invented policies for the commercial and Exchange plans. */
export const COMMERCIAL_POLICIES: UhcPolicy[] = [
  {
    file: 'comm-medical-drug/knee-replacement',
    title: 'Knee Replacement and Repair',
    listings: ['commercial', 'exchange'],
    plan: 'Commercial and Individual Exchange',
    kind: 'medical',
    number: '2026T9101C',
    effectiveDate: '2026-03-01',
    publishedDate: '2026-02-16',
    summary: 'Sets out when a worn or injured knee may be replaced or repaired.',
    criteria: [
      [
        'Total knee replacement is medically necessary when all of the following are met:',
        'Standing X-rays from the past year show advanced loss of joint space; and',
        [
          'Pain limits daily life despite twelve weeks of care that included both of the following:',
          'A supervised exercise program',
          [
            'One of the following:',
            'An anti-inflammatory medicine, taken for at least three weeks unless the member cannot tolerate it or has a condition that makes it unsafe',
            'A steroid injection into the joint',
          ],
        ],
        'The knee is free of infection',
      ],
      [
        'These services are unproven and not medically necessary:',
        'Bone substitute injected beneath the joint surface',
        'Keyhole smoothing of cartilage as the only treatment for arthritis',
      ],
    ],
    codes: {
      CPT: codes('0707T', '27412', '27446', '27447', '27486', '27487', '29877', '29880', '29881'),
      HCPCS: codes('C1776'),
      Diagnosis: codes('M17.0', 'M17.11', 'M17.12', 'M23.221'),
    },
    related: [
      { title: 'Hip and Knee Replacement', file: 'medadv-mp/hip-knee-replacement' },
      { title: 'Outpatient Surgery Settings', file: 'comm-medical-drug/outpatient-surgery-settings' },
    ],
  },
  {
    file: 'comm-medical-drug/infliximab-products',
    title: 'Infliximab Products',
    listings: ['commercial'],
    plan: 'Commercial',
    kind: 'drug',
    number: '2026D9102F',
    effectiveDate: '2026-02-01',
    publishedDate: '2026-01-20',
    summary: 'Sets out when infliximab and its biosimilars may be started and continued.',
    criteria: [
      'A biosimilar is tried first. The original product is approved only after two biosimilars have failed.',
      [
        'Infliximab is medically necessary when one of the following is met:',
        [
          'For rheumatoid arthritis, all of the following:',
          'A rheumatologist confirms moderate or severe disease; and',
          'Three months of methotrexate did not control it',
        ],
        [
          'For Crohn disease or ulcerative colitis, one of the following:',
          'A steroid course failed; or',
          'A fistula is draining',
        ],
      ],
      'Approval lasts twelve months, and is renewed when the notes show a response.',
    ],
    codes: { HCPCS: codes('J1745', 'Q5103', 'Q5104'), Diagnosis: [...codes('K50.90', 'K51.90'), ...RHEUMATOID_CODES] },
  },
  {
    file: 'comm-medical-drug/weight-loss-surgery',
    title: 'Weight Loss Surgery',
    listings: ['commercial'],
    plan: 'Commercial',
    kind: 'medical',
    number: '2026T9103B',
    effectiveDate: '2026-01-01',
    publishedDate: '2025-12-15',
    summary: 'Sets out who may have an operation for severe obesity.',
    criteria: [
      [
        'A bypass or sleeve operation is medically necessary when all of the following are met:',
        [
          'The member has one of the following:',
          'A body mass index of 40 or more; or',
          'A body mass index of 35 or more, with diabetes or sleep apnea',
        ],
        'A dietitian and a psychologist have each seen the member in the past six months',
      ],
    ],
    codes: { CPT: codes('43644', '43770', '43775'), Diagnosis: codes('E66.01') },
  },
  {
    file: 'comm-medical-drug/outpatient-surgery-settings',
    title: 'Outpatient Surgery Settings',
    listings: ['commercial'],
    plan: 'Commercial',
    kind: 'medical',
    number: 'MP.904.07',
    effectiveDate: '2026-01-01',
    publishedDate: '2025-12-15',
    summary: 'Sets out when planned surgery may be done in a hospital and not a surgery center.',
    criteria: [
      [
        'A hospital outpatient department is medically necessary when any of the following applies:',
        'The member has unstable heart or lung disease; or',
        'No surgery center within thirty miles can do the operation',
      ],
    ],
    codes: { CPT: codes('20610') },
    attachment: {
      title: 'Outpatient Surgery Settings: CPT Code List',
      file: 'attachments/commercial/outpatient-surgery-settings-code-list',
      codes: { CPT: codes('27130', '27446', '27447', '29880', '29881') },
    },
  },
  {
    file: 'comm-medical-drug/botulinum-toxin-injections',
    title: 'Botulinum Toxin Injections',
    listings: ['commercial'],
    plan: 'Commercial',
    kind: 'drug',
    number: '2025D9105K',
    effectiveDate: '2025-10-01',
    publishedDate: '2025-09-17',
    summary: 'Sets out the conditions that botulinum toxin may be used to treat.',
    criteria: [
      [
        'Botulinum toxin is medically necessary for either of the following:',
        'Neck dystonia that causes pain or a fixed posture',
        [
          'Chronic migraine, when both of the following are met:',
          'Headaches occur on fifteen or more days a month; and',
          'Two preventive medicines have failed',
        ],
      ],
      'Treatment of wrinkles is cosmetic.',
    ],
    codes: { HCPCS: codes('J0585'), Diagnosis: codes('G24.3', 'G43.709') },
  },
  {
    file: 'exchange/glucose-sensors-iex',
    title: 'Wearable Glucose Sensors',
    listings: ['exchange'],
    plan: 'Individual Exchange',
    kind: 'medical',
    number: 'IEXT9106.04',
    effectiveDate: '2026-02-01',
    publishedDate: '2026-01-20',
    summary: 'Sets out who may have a continuous glucose sensor.',
    criteria: [
      [
        'A sensor is medically necessary when one of the following is met:',
        'The member takes insulin every day; or',
        'The member has had two episodes of severe low blood sugar in a year',
      ],
    ],
    codes: { CPT: codes('95249', '95251'), HCPCS: codes('A4239', 'E2103'), Diagnosis: codes('E10.9', 'E11.65') },
  },
];
