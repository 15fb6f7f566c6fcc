import { expect, test } from 'vitest';
import { findFeeds, readDentalListing, readMedicalListing } from '../src/listings.js';

test.each([
  '<row><url><![CDATA[/cpb/medical/data/300_399/0325.html]]></url></row>',
  '<link>&lt;a href="http://www.aetna.com/cpb/medical/data/300_399/0325.html#top"&gt;</link>',
  '<x y="&#47;cpb&#x2F;medical&amp;#47;data/300_399/0325.html"/>',
  String.raw`[{"link":"\/cpb\/medical\/data\/300_399\/0325.html"}]`,
])('finds a bulletin once in %s', (record) => {
  expect(readMedicalListing(record + record)).toEqual([
    { url: 'https://www.aetna.com/cpb/medical/data/300_399/0325.html', key: '0325', number: '0325' },
  ]);
});

test('passes over pop-ups and comments', () => {
  const feed = '/cpb/medical/data/disclaimer/history/1_99/0004.html <!-- /cpb/medical/data/1_99/0005.html -->';
  expect(readMedicalListing(feed)).toEqual([]);
});

test('finds dental bulletins behind relative and absolute links', () => {
  const found = readDentalListing('<a href="DCPB001.html">a</a><A HREF=https://www.aetna.com/x/DCPB041.html>b</A>');
  expect(found.map(({ key }) => key)).toEqual(['dcpb001', 'dcpb041']);
  expect(found[0].url).toMatch(/^https:\/\/www\.aetna\.com\/.*\/dental-clinical-policy-bulletins\/DCPB001\.html$/);
});

test('picks the wanted feed among those of a page', () => {
  const page = `<div data-xmlfile="/mcpb-changes.xml"></div><div DATA-XMLFILE='/mcpb-alpha.xml/jcr&#58;content'>`;
  expect(findFeeds(page, /mcpb-alpha/)).toEqual(['/mcpb-alpha.xml/jcr:content']);
});
