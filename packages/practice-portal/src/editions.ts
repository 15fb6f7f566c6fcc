import type { MedicalBulletin } from './aetna/bulletin.js';
import { MEDICAL_BULLETINS } from './aetna/bulletins.js';
import { BLUE_SHIELD_POLICIES } from './blueshieldca/policies.js';
import type { BlueShieldPolicy } from './blueshieldca/policy.js';
import { codes } from './code-book.js';
import { UHC_POLICIES } from './uhc/policies.js';
import type { UhcPolicy } from './uhc/policy.js';

/** Edition 2 is the same sites a month later. */
export type Edition = 1 | 2;

const EFFECTIVE_DATE = '2026-04-01';
const PUBLISHED_DATE = '2026-03-23';

const NEW_BULLETIN: MedicalBulletin = {
  number: '9106',
  title: 'Hip Joint Replacement',
  originalDate: PUBLISHED_DATE,
  lastReviewDate: PUBLISHED_DATE,
  nextReviewDate: '2027-03-11',
  criteria: [
    'Aetna considers total hip replacement medically necessary when arthritis still limits walking after therapy.',
  ],
  unproven: ['Replacement of a hip that is infected'],
  background: 'A new hip lets most people walk without pain within three months.',
  groups: [
    { system: 'CPT', coverage: 'covered', codes: codes('27130') },
    { system: 'ICD-10', coverage: 'covered', codes: codes('M16.11') },
  ],
};

/** The policies that differ between editions, by site. */
export function policiesOf(edition: Edition) {
  if (edition === 1) return { uhc: UHC_POLICIES, aetna: MEDICAL_BULLETINS, blueShield: BLUE_SHIELD_POLICIES };
  return {
    uhc: UHC_POLICIES.flatMap(reviseUhc),
    aetna: [...MEDICAL_BULLETINS.map(reviseAetna), NEW_BULLETIN],
    blueShield: BLUE_SHIELD_POLICIES.map(reviseBlueShield),
  };
}

function reviseUhc(policy: UhcPolicy): UhcPolicy[] {
  switch (policy.file) {
    case 'comm-medical-drug/knee-replacement':
      return [
        {
          ...policy,
          number: '2026T9101D',
          effectiveDate: EFFECTIVE_DATE,
          publishedDate: PUBLISHED_DATE,
          criteria: reword(policy.criteria, {
            'the past year': 'the past six months',
            'twelve weeks': 'sixteen weeks',
          }),
          codes: {
            ...policy.codes,
            CPT: policy.codes.CPT?.filter(([code]) => code !== '27412'),
            HCPCS: codes('C1776', 'J7325'),
          },
        },
      ];
    case 'comm-medical-drug/weight-loss-surgery':
      return [];
    case 'comm-medical-drug/botulinum-toxin-injections':
      return [{ ...policy, savedAgainDate: PUBLISHED_DATE }];
    default:
      return [policy];
  }
}

function reviseAetna(bulletin: MedicalBulletin): MedicalBulletin {
  if (bulletin.number !== '9001') return bulletin;
  return {
    ...bulletin,
    lastReviewDate: PUBLISHED_DATE,
    criteria: [
      ...bulletin.criteria,
      'Aetna considers bone substitute injected beneath the joint surface medically necessary for a marrow lesion seen on MRI.',
    ],
    unproven: bulletin.unproven.slice(1),
    groups: [
      { system: 'CPT', coverage: 'covered', codes: codes('0707T', '27447', '27486', '27487') },
      ...bulletin.groups.filter(({ system }) => system !== 'CPT'),
    ],
  };
}

function reviseBlueShield(policy: BlueShieldPolicy): BlueShieldPolicy {
  if (policy.file !== 'Knee-Arthro-Adults') return policy;
  return {
    ...policy,
    effectiveDate: EFFECTIVE_DATE,
    statement: reword(policy.statement, { 'Ten weeks': 'Six weeks' }),
    before: { number: policy.number, statement: policy.statement },
  };
}

function reword<Outline>(outline: Outline, replacements: Record<string, string>): Outline {
  const pairs = Object.entries(replacements);
  return JSON.parse(pairs.reduce((text, [before, after]) => text.replace(before, after), JSON.stringify(outline)));
}
