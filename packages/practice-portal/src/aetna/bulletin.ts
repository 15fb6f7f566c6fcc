import type { CodeEntry } from '../code-book.js';
import type { Point } from '../outline.js';

export const AETNA_ORIGIN = 'https://www.aetna.com';
const BULLETINS_FOLDER = '/health-care-professionals/clinical-policy-bulletins';
export const MEDICAL_INDEX = `${BULLETINS_FOLDER}/medical-clinical-policy-bulletins.html`;
export const DENTAL_INDEX = `${BULLETINS_FOLDER}/dental-clinical-policy-bulletins.html`;

export interface CodeGroup {
  /** Printed above this group, and holds for the groups that follow. */
  topic?: string;
  system: 'CPT' | 'HCPCS' | 'ICD-10';
  coverage: 'covered' | 'not-covered' | 'listed';
  codes: CodeEntry[];
}

interface Bulletin {
  number: string;
  title: string;
  /** The date of the first version, which a medical bulletin calls "Effective". */
  originalDate: string;
  lastReviewDate: string;
  criteria: Point[];
  background: string;
}

export interface MedicalBulletin extends Bulletin {
  nextReviewDate: string;
  unproven: Point[];
  groups: CodeGroup[];
}

export interface DentalBulletin extends Bulletin {
  codes: CodeEntry[];
}

/** Where the site serves a medical bulletin: in a folder for each hundred. */
export function medicalPath({ number }: MedicalBulletin): string {
  const hundred = Math.floor(Number(number) / 100) * 100;
  return `/cpb/medical/data/${hundred || 1}_${hundred + 99}/${number}.html`;
}

/** Where the site serves a dental bulletin. */
export function dentalPath({ number }: DentalBulletin): string {
  return DENTAL_INDEX.replace('.html', `/DCPB${number}.html`);
}
