import { codes } from '../code-book.js';
import type { BlueShieldPolicy } from './policy.js';

const DATES = { originalDate: '2021-06-01', effectiveDate: '2026-02-01' };
const SURGERY = { ...DATES, section: '7.0 Surgery' };
const MEDICINE = { ...DATES, section: '2.0 Medicine' };
const DRUGS = { ...DATES, section: '5.0 Prescription Drug' };
const CLAIMS = { ...DATES, section: 'Claims' };

/** Every policy on the Blue Shield of California stand-in. All are invented. */
export const BLUE_SHIELD_POLICIES: BlueShieldPolicy[] = [
  {
    ...SURGERY,
    list: 'medical',
    file: 'Knee-Arthro-Adults',
    number: 'BSC7.91',
    title: 'Knee Arthroplasty for Adults',
    effectiveDate: '2026-03-01',
    statement: [
      [
        'Replacing the whole knee may be considered medically necessary when all of the following are met:',
        'Weight-bearing films show that the joint space has closed',
        [
          'Walking is still limited after both of the following:',
          'Ten weeks of guided exercise',
          ['One of these treatments for pain:', 'A daily anti-inflammatory medicine', 'An injection into the joint'],
        ],
        'No infection is active in the leg',
      ],
      'Bone substitute placed under the joint surface is considered investigational.',
    ],
    codes: { CPT: codes('0707T', '27446', '27447', '27486', '27487') },
    before: {
      number: '7.01.991',
      statement: ['Replacing the knee with a hinged implant (27445) is reserved for members older than seventy.'],
    },
  },
  {
    ...MEDICINE,
    list: 'medical',
    file: 'Sleep-Apnea-Dx-Mgmt',
    number: '2.01.918',
    title: 'Home and Laboratory Testing for Obstructive Sleep Apnea, and Treatment with Positive Airway Pressure',
    statement: [
      [
        'A home sleep test may be considered medically necessary when both of the following are met:',
        'The member is sleepy by day',
        [
          'One of these signs is recorded:',
          'Pauses in breathing, seen by another person',
          'Blood pressure that resists treatment',
        ],
      ],
      'A sleep test for snoring alone is considered investigational.',
    ],
    codes: { CPT: codes('95800', '95806', '95810'), HCPCS: codes('E0601') },
    before: { number: '2.01.918', statement: ['Every sleep test must be attended by a technologist (95807).'] },
  },
  {
    ...MEDICINE,
    list: 'medical',
    file: 'Glucose-Sensors',
    number: 'BSC_CON_2.93',
    title: 'Continuous Glucose Sensors',
    statement: [
      [
        'A worn sensor may be considered medically necessary for either of the following:',
        'Diabetes treated with insulin',
        'Repeated low blood sugar that the member cannot feel',
      ],
      'A sensor for a member without diabetes is considered investigational.',
    ],
    codes: { CPT: codes('95249', '95251'), HCPCS: codes('A4239', 'E2103') },
  },
  {
    ...SURGERY,
    list: 'promise',
    file: 'Bariatric-Surg',
    number: '7.01.947',
    title: 'Surgery for Severe Obesity',
    statement: [
      [
        'A bypass or sleeve may be considered medically necessary when both of the following are met:',
        'The body mass index is at least 35',
        'A surgical team has followed the member for three months',
      ],
    ],
    codes: { CPT: codes('43644', '43775') },
    before: { number: '7.01.947', statement: ['An open operation (43846) is preferred after a year of dieting.'] },
  },
  {
    ...SURGERY,
    list: 'promise',
    file: 'Knee-Scope',
    number: 'BSC7.95',
    title: 'Keyhole Surgery of the Knee',
    statement: [
      [
        'Trimming a meniscus may be considered medically necessary when both of the following are met:',
        'A scan shows a tear',
        'The knee locks or gives way',
      ],
    ],
    codes: { CPT: codes('29880', '29881') },
  },
  {
    ...DRUGS,
    list: 'commercialDrug',
    file: 'Infliximab',
    number: '5.01.915',
    title: 'Infliximab and Its Biosimilars',
    statement: [
      [
        'Infliximab may be considered medically necessary when both of the following are met:',
        'A specialist is treating Crohn disease or rheumatoid arthritis',
        'An oral medicine failed after twelve weeks',
      ],
    ],
    codes: { HCPCS: codes('J1745', 'Q5103', 'Q5104') },
  },
  {
    ...DRUGS,
    list: 'mediCalDrug',
    file: 'Botulinum-Toxin',
    number: '5.01.905',
    title: 'Botulinum Toxin Type A',
    statement: ['An injection every twelve weeks may be considered medically necessary for neck dystonia.'],
    codes: { HCPCS: codes('J0585') },
  },
  {
    ...CLAIMS,
    list: 'promisePayment',
    file: 'Therapy-Units',
    number: 'PI0961',
    title: 'Counting Therapy Units',
    statement: ['A timed unit is paid once eight minutes of it have been given.'],
    codes: { CPT: codes('97110', '97140') },
  },
  {
    ...CLAIMS,
    list: 'commercialPayment',
    file: 'Visit-With-Injection',
    number: 'PI0962',
    title: 'Office Visits with a Joint Injection',
    statement: ['A visit on the day of an injection is paid only when it deals with another problem.'],
    codes: { CPT: codes('20610', '99213', '99214') },
  },
  {
    ...CLAIMS,
    list: 'commercialPayment',
    file: 'Implant-Invoices',
    number: 'PI0963',
    title: 'Joint Implant Invoices',
    statement: ['An implant is paid at its invoiced cost when the invoice comes with the claim.'],
    codes: { HCPCS: codes('C1776') },
  },
];
