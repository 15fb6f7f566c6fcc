import { readDocument } from '@payercrawl/documents/read';
import { expect, test } from 'vitest';
import { readPolicy } from '../dist/index.js';

const MASTHEAD = '<!doctype html><h1>Moon Boots</h1><p>Policy Number: DM-12<p>Effective Date: May 1, 2031';
const RULE = '<h2>Coverage Criteria</h2><p>Boots are medically necessary for lunar heel.';
const STUDIES = `<p>A randomized trial enrolled 90 participants, who were required to be at least 18 years of age.
  The authors concluded that heels healed sooner.`;

async function read(body) {
  const policy = readPolicy(await readDocument(Buffer.from(MASTHEAD + body)), {
    url: 'file:///boots',
    collection: null,
  });
  return { ...policy, roleOf: (words) => policy.sections.find(({ markdown }) => markdown.includes(words)).role };
}

test.each([
  [
    'bare lists under topics',
    '<h2>Sore heel</h2><ul><li>Swelling for a month</ul><h2>Cold toe</h2><ul><li>Blue nail</ul>',
    'Blue nail',
  ],
  [
    'a banner that follows a section',
    '<h2>Overview</h2><p>Boots are worn.<h2>Clinical Guideline Coverage Criteria</h2><ul><li>Blue nail</ul>',
    'Blue nail',
  ],
  [
    'rules of payment',
    `${RULE}<h2>Purpose</h2><p>Fairness.<h2>Second scans</h2><p>A second study is allowed at 50%.`,
    'second study',
  ],
  ['a limit in an aside', `${RULE}<h2>Benefit Application</h2><p>Limited to one pair per foot per year.`, 'one pair'],
  [
    'sections set as bold lines',
    `<p><b>I. DESCRIPTION</b>${STUDIES}<p><b>II. POLICY</b><p>Boots may be covered.<p><b>III. SPECIAL NOTES</b><p>Blue nail only.`,
    'Blue nail',
  ],
  ['a treatment called background', `${RULE}<h3>Background therapy</h3><ul><li>Wool socks</ul>`, 'Wool socks'],
])('%s are criteria', async (_kind, body, words) => {
  expect((await read(body)).roleOf(words)).toBe('criteria');
});

test.each([
  ['studies under a name for criteria', `${RULE}<h2>Policy Guidelines</h2>${STUDIES}`, 'heels healed'],
  ['answers to a question', `${RULE}<h2>Why wear boots?</h2><p>The moon is stony.`, 'stony'],
  [
    "a society's advice",
    `${RULE}<h2>Rationale</h2><p>The society recommends that patients must have cold toes.`,
    'cold toes',
  ],
])('%s are no criteria', async (_kind, body, words) => {
  expect((await read(body)).roleOf(words)).not.toBe('criteria');
});
