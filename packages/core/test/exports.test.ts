import * as documents from '@payercrawl/documents';
import { expect, test } from 'vitest';
import * as core from '../dist/index.js';

test('a payer gets all that the documents package exports from core', () => {
  expect(Object.keys(documents).length).toBeGreaterThan(10);
  expect({ ...core }).toMatchObject({ ...documents });
});
