import { expect, test } from 'vitest';
import { NotAPolicyError } from '../dist/index.js';
import { brief, p, read, table, withBody } from './code-pages.js';

const page = (...parts) => read(`<!doctype html><html><body><h1>Sleeves</h1>${parts.join('')}</body></html>`);
const DATE = p('Last updated: 3/4/2031');
const SUBJECTS = ['Diagnosis of Cold Arms', 'Trial of Cuffs', 'Non-Preferred Straps'];

test.each([
  table(['Age Restrictions', 'Adults'], ['Prescriber Restrictions', 'None'], ['Coverage Duration', 'A year']),
  p('Clients qualify if an arm is cold. Supply is limited to two. Gloves are not a benefit.'),
  DATE + table(['Preferred', 'Non-preferred', 'Notes'], ['Wool', 'Silk', 'Trial of wool first']),
])('keeps a page of requirements with no usual heading (%#)', async (body) => {
  await expect(page(body)).resolves.toBeDefined();
});

test.each([
  DATE + SUBJECTS.map((text, at) => p(`<a href="/${at}.pdf">${text}</a>`)).join(''),
  DATE + p('You may qualify if you are 65 years of age, for $5 per month.'),
  DATE + p('Down for maintenance. Access is limited to staff.'),
  p('Page not found') + p(...SUBJECTS),
  p('Password') + p(...SUBJECTS),
])('refuses a listing, a home page or a notice with such wording (%#)', async (body) => {
  await expect(page(body)).rejects.toThrow(NotAPolicyError);
});

const BULLETS = '<ul><li>24991 - Sleeve fitting</li><li>E0991 - Sleeve, heated</li></ul>';

test.each(['Coding Considerations', 'Notes on Billing'])('reads bullets of codes under %j', async (heading) => {
  expect(brief(await withBody(`<h2>${heading}</h2>${BULLETS}`))).toEqual(['24991 listed', 'E0991 listed']);
});

test('warns of bullets of codes under any other heading', async () => {
  const { warnings } = await withBody(`<h2>Supplies</h2>${BULLETS}`);
  expect(warnings).toEqual([expect.stringContaining('24991, E0991')]);
});
