import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scope } from '../src/net/scope.js';
import { assignIds } from '../src/record/policy-id.js';

const ORIGIN = 'https://acme.example';
const scope = new Scope({ origins: [ORIGIN], pathAliases: { '/content/en/': '/en/' } });
const urls = fc.webUrl({ withQueryParameters: true, withFragments: true });

test.each([
  ['HTTP://ACME.example:80/content/en/a.html#top', `${ORIGIN}/en/a.html`],
  ['/get?fileName=PRV%20a+b.pdf&utm_medium=mail&gclid=1', `${ORIGIN}/get?fileName=PRV%20a+b.pdf`],
  [' /a b/%7e%2f.pdf;jsessionid=F00 ', `${ORIGIN}/a%20b/~%2F.pdf`],
  ['https://user:secret@acme.example/a', `${ORIGIN}/a`],
  ['javascript:open()', null],
])('%s is %s', (link, expected) => expect(scope.canonical(link, ORIGIN)).toBe(expected));

test.each(['https://acme.example.evil.example/', 'https://acme.example@evil.example/', 'https://acme.example:8443/'])(
  '%s is outside the scope',
  (link) => expect(scope.contains(scope.canonical(link))).toBe(false),
);

test('a canonical URL is its own canonical form', () => {
  const stable = (url) => scope.canonical(scope.canonical(url)) === scope.canonical(url);
  fc.assert(fc.property(urls, stable), { seed: 1 });
});

test('ids are distinct, safe in a URL and a shell, and independent of the order of the listing', () => {
  const documents = fc.uniqueArray(fc.record({ url: urls, key: fc.constantFrom(undefined, 'knee', 'é $(x)/..') }), {
    selector: ({ url }) => url,
  });
  const property = fc.property(documents, (listed) => {
    const ids = (each) => assignIds('acme', 'medical', each, []).map(({ id }) => id);
    expect(new Set(ids(listed)).size).toBe(listed.length);
    for (const id of ids(listed)) expect(id).toMatch(/^acme:medical:[\w.-]+$/);
    expect(ids(listed.toReversed())).toEqual(ids(listed).toReversed());
  });
  fc.assert(property, { seed: 1 });
});
