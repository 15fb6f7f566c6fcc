import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.js';
import { scratchFolder } from './support/scratch.js';

const PROGRAM = `
  const site = JSON.parse('{"é": 1, "__proto__": {"polluted": true}}');
  const made = { ...site, nested: { ...null, ...{ b: 2 }, text: '{ ...a, b }' } };
  const { é, ...rest } = made;
  const flat = [[1, , undefined, [2]], , 3].flatMap((each, at) => each ?? at).flatMap((each) => [each, ...[0].flatMap(String)]);
  const absent = made.none?.list.flatMap(String);
  const either = (absent ?? ['b'])
    .flatMap((text, at, list) => ({ ...made.nested, text, at, list }));
  console.log(JSON.stringify([flat, absent, either, made, rest, [...'ab', 1], made.polluted, made.constructor === Object]));`;

test("the build's rewriting of idioms changes no result, and is done only once", () => {
  const cwd = scratchFolder();
  const path = join(cwd, 'dist/program.js');
  mkdirSync(join(cwd, 'dist'));
  writeFileSync(path, PROGRAM);
  const run = (...words) => execFileSync(process.execPath, words, { cwd, encoding: 'utf8' });
  const before = run(path);
  for (const _ of [1, 2]) run(join(ROOT, 'scripts/speed-up-idioms.mjs'), '--flat-maps');
  expect(readFileSync(path, 'utf8').match(/Object\.prototype/g)).toHaveLength(3);
  expect(readFileSync(path, 'utf8').match(/\.flatMap\(/g)).toHaveLength(1);
  expect(run(path)).toBe(before);
});
