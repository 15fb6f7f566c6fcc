import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTypedCode, splitTypedCodes } from '../src/queries/typed-code.js';

const read = (typed) => readTypedCode(typed).map(({ system, code }) => `${system} ${code}`);

test('reads a procedure through its modifiers, however they are joined on', () => {
  const code = fc.constantFrom('CPT 27447', 'CPT 99213', 'HCPCS J1745');
  const modifiers = fc.tuple(fc.constantFrom('RT', 'lt', 'JW', 'XS', 'F1'), fc.subarray(['59', 'KX']));
  const property = fc.property(code, modifiers, fc.constantFrom('', ' ', '-', ' – ', '/', ':'), (name, list, joint) => {
    expect(read([name.split(' ')[1], ...list.flat()].join(joint))).toEqual([name]);
  });
  fc.assert(property, { seed: 15 });
});

test.each([
  ['27447 (RT)', ['CPT 27447']],
  ['E0601RR', ['HCPCS E0601']],
  ['S72001A', ['ICD-10-CM S72.001A']],
  ['E113211', ['ICD-10-CM E11.3211']],
  ['T8484XS', ['ICD-10-CM T84.84XS', 'HCPCS T8484']],
  ['0210093', ['ICD-10-PCS 0210093']],
  ['02703DZ', ['ICD-10-PCS 02703DZ']],
  ['5551259', []],
  ['27447,50', []],
  ['27447QQ', []],
])('does not mistake the end of %s for a modifier, or the reverse', (typed, codes) =>
  expect(read(typed)).toEqual(codes),
);

test.each([
  [
    ['27447', 'RT', '59', 'M17.11'],
    ['27447 RT 59', 'M17.11'],
  ],
  [['27447 rt, 27130-LT;J1745,JW'], ['27447 rt', '27130-LT', 'J1745 JW']],
  [
    ['27447RT', '59', '27130 LT 99213'],
    ['27447RT 59', '27130 LT', '99213'],
  ],
  [
    ['RT', '27447', 'knee pain'],
    ['RT', '27447', 'knee pain'],
  ],
  [
    ['27440', 'to', '27447', '2550'],
    ['27440', 'to', '27447', '2550'],
  ],
  [
    ['M17', 'RT'],
    ['M17', 'RT'],
  ],
])('parts %j into codes', (typed, texts) => expect(splitTypedCodes(typed)).toEqual(texts));
