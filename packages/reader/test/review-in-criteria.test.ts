import type { Block } from '@payercrawl/documents';
import { expect, test } from 'vitest';
import { toOutline } from '../src/outline/outline.js';

const part = (level: number, heading: string, text: string) =>
  [
    { type: 'heading', level, text: heading },
    { type: 'paragraph', text },
  ] as Block[];

test('a review within declared criteria runs on under the names of trials, until a verdict', () => {
  const study = 'Doe et al. (2020) enrolled 90 participants in a randomized trial and concluded that pain eased.';
  const blocks = [
    ...part(2, 'Coverage Rationale', 'Taping is unproven.'),
    ...part(3, 'Clinical Evidence', study),
    ...part(3, 'STRAP-II', study),
    ...part(3, 'Bracing', 'Bracing is medically necessary after a fracture.'),
    ...part(2, 'References', 'Doe J. Tape. 2020.'),
  ];
  const { parts } = toOutline(blocks, null, {
    sections: { criteria: ['coverage rationale'], background: ['clinical evidence'] },
  });
  expect(parts.map(({ role }) => role)).toEqual(['criteria', 'background', 'background', 'criteria', 'references']);
});
