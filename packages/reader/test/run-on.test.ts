import { readDocument } from '@payercrawl/documents/read';
import { expect, test } from 'vitest';
import { readPolicy } from '../dist/index.js';

test('a text with no line breaks gives its sections, and each code its group', async () => {
  const text = [
    'Medical Policy Subject: Lamps Document #: MED.00901 Publish Date: 01/02/2031 Description Lamps give light.',
    'Position Statement Lamps are considered medically necessary for gloom.',
    `Rationale ${'One trial reported a brighter mood. '.repeat(150)}Coding These codes are for information.`,
    'When services are Medically Necessary: CPT 96900 Light therapy 96910 Light and tar, with code 96900 Part two',
    'ICD-10 Diagnosis F33.0-F33.9 Gloom When services are Not Medically Necessary: HCPCS E0203 Lamp',
    'ICD-10 Diagnosis All diagnoses References Journals: 1. Example A. Trial S0500 Results.',
  ].join(' ');
  const policy = readPolicy(await readDocument(Buffer.from(text)), { url: 'file:///lamps.txt', collection: null });
  expect(policy.sections.map(({ role }) => role).join(' ')).toBe(
    'other background criteria background codes references',
  );
  expect(policy.codes.map(({ code, coverage }) => `${code} ${coverage}`)).toEqual([
    '96900 covered',
    '96910 covered',
    'F33.0 covered',
    'E0203 not-covered',
  ]);
});
