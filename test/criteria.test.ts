import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startWebServer } from '@payercrawl/web';
import { expect, onTestFinished, test } from 'vitest';
import { acme, listing, policyPage } from './support/acme.js';
import { scratchFolder } from './support/scratch.js';
import { warmCli } from './support/warm-cli.js';

const LEAD_IN = 'Bracing is medically necessary when one of the following is met:';
const pageWith = (sign: string) =>
  policyPage('knee', {
    extra: `<h2>Coverage Criteria</h2><p>${LEAD_IN}</p><ul><li>${sign}</li><li>A Tear &lt;script&gt;</li></ul>
      <p>For casts, refer to the InterQual criteria.</p><h2>Definitions</h2><p>Tear: A split ligament.</p>`,
  });

test('the command, the page and the API give the criteria of a stored version', async () => {
  const site = await acme({ '/medical': listing(['/p/knee']), '/p/knee': pageWith('Gout') });
  await site.run();
  site.routes['/p/knee'] = pageWith('Lupus');
  await site.run();
  const { folder } = site.storage;
  const server = await startWebServer({ folder, payerNames: {} });
  onTestFinished(() => server.close());
  const get = (path: string) => fetch(new URL(path, server.url));

  const [text, json] = await Promise.all(
    [[], ['--json']].map((flags) => warmCli(['criteria', 'knee', '--storage', folder, ...flags])),
  );
  expect(text.stdout).toContain(`${LEAD_IN} {covered if criteria are met; any of}\n    [ ] Lupus\n`);
  expect(text.stdout).toContain('Criteria in InterQual are not shown here');
  const answer = await (await get('/api/policies/acme:medical:knee/criteria')).json();
  expect(answer).toMatchObject({ version: 2, elsewhere: [{ source: 'InterQual' }], definitions: [{ term: 'Tear' }] });
  expect(json.lines).toMatchObject([{ version: 2, criteria: answer.criteria }]);

  const page = await (await get('/policies/acme:medical:knee/criteria?version=1')).text();
  expect(page.match(/type="checkbox"/g)).toHaveLength(2);
  for (const words of ['Gout', 'A Tear &lt;script&gt;', 'criteria in InterQual', 'A split ligament', 'earlier version'])
    expect(page).toContain(words);
  expect((await get('/policies/acme:medical:knee/criteria?version=3')).status).toBe(400);
});

test('parse --criteria adds the trees to the record', async () => {
  const file = join(scratchFolder(), 'knee.html');
  writeFileSync(file, pageWith('Gout'));
  const [record] = (await warmCli(['parse', '--payer', 'generic', '--criteria', '--json', file])).lines;
  expect(record.sections.length).toBeGreaterThan(0);
  expect(record.criteria.flatMap(({ items }) => items).flatMap(({ items }) => items)).toContainEqual(
    expect.objectContaining({ text: LEAD_IN, logic: 'any', stance: 'necessary' }),
  );
});
