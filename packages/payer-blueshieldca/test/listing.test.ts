import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { ORIGIN } from '../src/listing/collections.js';
import { readDrugPages, readListing } from '../src/listing/read-listing.js';

const HUB = `${ORIGIN}/en/provider/authorizations/policy-medical`;
const DOCS = '/content/dam/bsca/en/provider/docs';
const links = (...pairs) => pairs.map(([href, label]) => `<a href="${href}">${label}</a>`).join('');

test('lists each policy once, without its size, and keeps a fileName query', () => {
  const html = links(
    [`${DOCS}/medical-policies/Surgical-Guides.pdf?from=list#page=1`, 'Surgical Guides (PDF, 2.2 MB)'],
    [`${DOCS}/medical-policies/Surgical-Guides.pdf`, 'Again'],
    ['/bin/StreamDocumentServlet?fileName=PRV_Sleeves.pdf&amp;t=1', 'Sleeves (Heated) (PDF, 148KB)'],
    [`${DOCS}/visits.pdf`, 'PI0991 - Two Visits (PDF, 159 KB)'],
  );
  expect(readListing(load(html), HUB, 'medical')).toEqual([
    { url: `${ORIGIN}${DOCS}/medical-policies/Surgical-Guides.pdf`, title: 'Surgical Guides' },
    {
      url: `${ORIGIN}/bin/StreamDocumentServlet?fileName=PRV_Sleeves.pdf`,
      key: 'PRV_Sleeves',
      title: 'Sleeves (Heated)',
    },
    { url: `${ORIGIN}${DOCS}/visits.pdf`, title: 'Two Visits', number: 'PI0991' },
  ]);
});

test('leaves out other documents, hosts and languages', () => {
  const html = links(
    [`${DOCS}/a.pdf`, 'Preventive Health Guidelines (PDF, 1 MB)'],
    [`${DOCS}/BSC-Prior-Auth-List.pdf`, 'Codes'],
    [`${DOCS}/b.pdf`, 'Appeal form'],
    [`https://npe-www.blueshieldca.com${DOCS}/c.pdf`, 'Sleeves'],
    ['/content/dam/bsca/es/provider/docs/d.pdf', 'Mangas'],
  );
  expect(readListing(load(`${html}<footer>${links([`${DOCS}/e.pdf`, 'Privacy'])}</footer>`), HUB, 'drug')).toEqual([]);
});

test('follows only English drug policy pages, as guesses', () => {
  const html = links(
    [`${HUB}/list`, 'Medical policy list'],
    ['policy-medications/commercial', 'Commercial'],
    ['/es/provider/authorizations/policy-medications', 'Medication policies'],
    ['/en/provider/pharmacy/list', 'Medicare drug policies'],
  );
  expect(readDrugPages(load(html), HUB)).toEqual([
    { url: `${ORIGIN}/en/provider/authorizations/policy-medications/commercial`, optional: true },
    { url: `${ORIGIN}/en/provider/pharmacy/list`, optional: true },
  ]);
});

test('a stray PDF alone is not a medical list', () => {
  expect(readListing(load(links([`${DOCS}/welcome.pdf`, 'Welcome'])), HUB, 'medical')).toEqual([]);
});
