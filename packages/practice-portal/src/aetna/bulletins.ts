import { codes } from '../code-book.js';
import type { DentalBulletin, MedicalBulletin } from './bulletin.js';

/** Invented medical bulletins. */
export const MEDICAL_BULLETINS: MedicalBulletin[] = [
  {
    number: '9001',
    title: 'Knee Joint Replacement',
    originalDate: '2003-05-09',
    lastReviewDate: '2026-02-12',
    nextReviewDate: '2027-01-14',
    criteria: [
      [
        'Aetna considers total knee replacement medically necessary when all of the following are met:',
        'X-rays show bone touching bone; and',
        [
          'The member has tried one of the following for twelve weeks:',
          'Physical therapy; or',
          'A home exercise plan with a cane or brace',
        ],
      ],
    ],
    unproven: ['Bone substitute injected beneath the joint surface', 'Replacement of a knee that is infected'],
    background: 'Replacing a worn knee eases pain for most people, and the parts commonly last over fifteen years.',
    groups: [
      { system: 'CPT', coverage: 'covered', codes: codes('27447', '27486', '27487') },
      { system: 'CPT', coverage: 'not-covered', codes: codes('0707T') },
      { system: 'HCPCS', coverage: 'covered', codes: codes('C1776') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('M17.0 - M17.9') },
      { system: 'ICD-10', coverage: 'not-covered', codes: codes('M00.861') },
    ],
  },
  {
    number: '9002',
    title: 'Keyhole Knee Surgery and Joint Injections',
    originalDate: '2004-08-20',
    lastReviewDate: '2025-11-06',
    nextReviewDate: '2026-09-10',
    criteria: [
      'Aetna considers meniscus trimming medically necessary when a tear seen on MRI makes the knee lock.',
      'Aetna considers gel injections medically necessary for knee arthritis after a steroid injection has failed.',
    ],
    unproven: ['Keyhole surgery for arthritis alone', 'Infliximab injected into a joint'],
    background: 'Keyhole surgery helps a knee that catches, but does little for one that only aches.',
    groups: [
      { topic: 'Keyhole surgery', system: 'CPT', coverage: 'covered', codes: codes('29880', '29881') },
      { system: 'CPT', coverage: 'not-covered', codes: codes('29877') },
      { system: 'CPT', coverage: 'listed', codes: codes('27440 - 27447', '73721') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('M23.221') },
      { system: 'ICD-10', coverage: 'not-covered', codes: codes('M17.11', 'M17.12') },
      { topic: 'Joint injections', system: 'HCPCS', coverage: 'covered', codes: codes('J7325') },
      { system: 'HCPCS', coverage: 'not-covered', codes: codes('J1745') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('M17.11', 'M17.12') },
    ],
  },
  {
    number: '9003',
    title: 'Infliximab Infusions',
    originalDate: '2001-03-16',
    lastReviewDate: '2026-01-22',
    nextReviewDate: '2026-10-08',
    criteria: [
      [
        'Aetna considers infliximab medically necessary when both of the following are met:',
        'A gastroenterologist confirms active Crohn disease or ulcerative colitis; and',
        'A tuberculosis test in the past six months was negative',
      ],
    ],
    unproven: ['Infliximab for osteoarthritis', 'Infliximab together with another biologic drug'],
    background: 'Infliximab is an antibody that damps inflammation. It is given by drip, usually every eight weeks.',
    groups: [
      { system: 'CPT', coverage: 'listed', codes: codes('96365', '96413 - 96415') },
      { system: 'HCPCS', coverage: 'covered', codes: codes('J1745', 'Q5103', 'Q5104') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('K50.00 - K50.919', 'K51.90') },
      { system: 'ICD-10', coverage: 'not-covered', codes: codes('M17.0 - M17.9') },
    ],
  },
  {
    number: '9104',
    title: 'Sleep Apnea Testing and Treatment',
    originalDate: '1998-10-02',
    lastReviewDate: '2025-12-04',
    nextReviewDate: '2026-11-12',
    criteria: [
      [
        'Aetna considers a CPAP machine medically necessary when a sleep test shows one of the following:',
        'Fifteen or more breathing pauses an hour; or',
        'Five or more an hour, with daytime sleepiness',
      ],
    ],
    unproven: ['CPAP for snoring alone'],
    background:
      'In sleep apnea the throat closes again and again through the night. Gentle air pressure holds it open.',
    groups: [
      { system: 'CPT', coverage: 'covered', codes: codes('95800', '95806', '95810') },
      { system: 'HCPCS', coverage: 'covered', codes: codes('E0601') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('G47.33') },
      { system: 'ICD-10', coverage: 'not-covered', codes: codes('R06.83') },
    ],
  },
  {
    number: '9105',
    title: 'Operations for Severe Obesity',
    originalDate: '1999-06-11',
    lastReviewDate: '2026-03-05',
    nextReviewDate: '2027-02-11',
    criteria: [
      [
        'Aetna considers a bypass or sleeve operation medically necessary when both of the following are met:',
        'The body mass index has been above 40 for two years; and',
        'The member has attended twelve sessions of a weight program',
      ],
    ],
    unproven: ['A stomach band as a first operation'],
    background: 'Bypass and sleeve operations give more lasting weight loss than a band, and need fewer repairs.',
    groups: [
      { system: 'CPT', coverage: 'covered', codes: codes('43644', '43775') },
      { system: 'CPT', coverage: 'not-covered', codes: codes('43770') },
      { system: 'ICD-10', coverage: 'covered', codes: codes('E66.01') },
    ],
  },
];

/** Invented dental bulletins. */
export const DENTAL_BULLETINS: DentalBulletin[] = [
  {
    number: '901',
    title: 'Deep cleaning for gum disease',
    originalDate: '2005-04-18',
    lastReviewDate: '2025-09-22',
    criteria: [
      [
        'Deep cleaning is necessary when the records show both of the following:',
        'Gum pockets of four millimeters or more',
        'Bone loss on a recent X-ray',
      ],
    ],
    background: 'Clearing deposits from below the gum line slows the loss of bone around the teeth.',
    codes: codes('D4341', 'D4342'),
  },
  {
    number: '902',
    title: 'Crowns on damaged teeth',
    originalDate: '2007-02-12',
    lastReviewDate: '2025-06-09',
    criteria: ['A crown is necessary when too little of the tooth is left to hold a filling.'],
    background: 'A crown spreads the force of biting over a weakened tooth.',
    codes: codes('D2740', 'D2950'),
  },
  {
    number: '903',
    title: 'Buried wisdom teeth',
    originalDate: '2006-11-06',
    lastReviewDate: '2026-01-26',
    criteria: ['Removal is necessary when a buried tooth causes repeated infection or harms its neighbor.'],
    background: 'A buried tooth that causes no trouble can be watched with occasional X-rays.',
    codes: codes('D7230', 'D7240'),
  },
];
