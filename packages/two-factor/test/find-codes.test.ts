import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCodes } from '../src/find-codes.js';

const seeded = { seed: 3, numRuns: 300 };
const sixDigits = fc.stringMatching(/^\d{6}$/);
const WORDINGS = [
  (n) => `<p>Your verification code is ${n}.</p>`,
  (n) => `<p>${n} is your one-time passcode</p>`,
  (n) => `<p>The code for your account is: ${n}</p>`,
  (n) => `<p>The code to verify your ID is ${n}</p>`,
  (n) => `<p>Use this code within 10 minutes</p><h1>${n.slice(0, 3)}&nbsp;${n.slice(3)}</h1>`,
  (n) => `<p>Code:<b>${n.slice(0, 2)}</b>&zwnj;<b>${n.slice(2)}</b></p>`,
  (n) => `<p>Security code</p><table><tr>\n${[...n].map((digit) => `<td> ${digit} </td>\n`).join('')}</tr></table>`,
  (n) => `<div style="font-size:0px"><div style="font-size:14px">Su código es ${n}</div></div>`,
  (n) => `<style>@media (max-width:9px){.wide{display:none}}</style><p class="wide">PIN ${n}</p>`,
];
const DECOYS = [
  (n) => `<p style="color:#${n}">Colour #${n}</p>`,
  (n) => `<p>Call 800-${n.slice(0, 3)}-${n.slice(2)} or (800) ${n.slice(0, 3)} ${n.slice(2)} or +44 1632 ${n}</p>`,
  (n) => `<p>Sampletown, CA ${n.slice(1)}-${n.slice(2)}</p>`,
  (n) => `<p>ZIP code: ${n}</p>`,
  (n) => `<p>PO Box ${n}</p>`,
  (n) => `<p>Provider ID: ${n}, case number ${n}, $${n}</p>`,
  (n) => `<a href="https://payer.example/${n}">https://payer.example/?code=${n}</a><img src="/${n}.png">`,
  (n) => `<p>Write to ${n}@payer.example or see payer.example/${n}</p>`,
  (n) => `<div style="DISPLAY: none"><p>code ${n}</p></div><!-- code ${n} --><p hidden>code ${n}</p>`,
  (n) => `<p style="max-height:0;overflow:hidden">code ${n}</p><p style="font-size:0">code ${n}</p>`,
  (n) => `<style>/* x */ .preview, .other { display: none !important }</style><p class="a preview">code ${n}</p>`,
];
const written = (forms) => fc.tuple(fc.constantFrom(...forms), sixDigits).map(([form, n]) => ({ html: form(n), n }));
const decoys = fc.array(written(DECOYS), { maxLength: 4 }).map((parts) => parts.map(({ html }) => html).join(''));

test('finds the code among decoys', () =>
  fc.assert(
    fc.asyncProperty(decoys, written(WORDINGS), decoys, async (before, { html, n }, after) => {
      expect(await findCodes({ html: before + html + after })).toEqual([n]);
    }),
    seeded,
  ));

test('finds none in decoys alone', () =>
  fc.assert(
    fc.asyncProperty(decoys, async (html) => {
      expect(await findCodes({ subject: 'Your code', html })).toEqual([]);
    }),
    seeded,
  ));

test('reports both of two codes, and a repeated one once', () =>
  fc.assert(
    fc.asyncProperty(written(WORDINGS), written(WORDINGS), async (a, b) => {
      expect(await findCodes({ html: a.html + b.html + a.html })).toEqual([...new Set([a.n, b.n])]);
    }),
    seeded,
  ));

test('gives only six digits, whatever the markup', () => {
  const piece = fc.oneof(fc.string(), sixDigits, fc.constantFrom(' code ', '<style>', '</style>', '<b>', '{', '}'));
  return fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      for (const code of await findCodes({ html: pieces.join('') })) expect(code).toMatch(/^\d{6}$/);
    }),
    seeded,
  );
});

test.each([
  [{ subject: '123456 is your code' }, undefined, ['123456']],
  [{ html: '<img src="code.png">', text: 'Code:\r\n\r\n１２３４５６' }, undefined, ['123456']],
  [{ text: 'Thanks for 123456 visits' }, undefined, []],
  [{ text: 'Your code is 12345678' }, undefined, []],
  [{ text: 'Key: AB-12, https://payer.example/Key:CD-34' }, /key: ?(\w\w-\d\d)/iy, ['AB-12']],
  [{ html: '<p>Enter <b>12345678</b></p>' }, /\d{8}/, ['12345678']],
])('%o with pattern %s', async (mail, pattern, codes) => {
  expect(await findCodes(mail, pattern)).toEqual(codes);
});
