import { expect, onTestFinished, test, vi } from 'vitest';
import { DRUG_HUB, LISTS, BLUE_SHIELD_ORIGIN as WWW } from '../src/blueshieldca/policy.js';
import { practicePolicies, startPracticePortal } from '../src/index.js';

const policies = practicePolicies().filter(({ payer }) => payer === 'blueshieldca');
const gatedUrls = policies.filter(({ collection }) => collection === 'payment').map(({ url }) => url);
const GATED_LIST = WWW + LISTS.commercialPayment.path;

/** A portal, and a visitor who keeps each origin's cookies and follows redirects on loopback. */
async function open(switches = {}) {
  const portal = await startPracticePortal();
  onTestFinished(() => portal.close());
  const login = Object.assign(portal.login, switches);
  const cookies = {};
  async function visit(url, form) {
    const { origin, pathname, search } = new URL(url);
    const response = await fetch(portal.origins[origin] + pathname + search, {
      redirect: 'manual',
      headers: { cookie: cookies[origin]?.split(';')[0] ?? '' },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    cookies[origin] = response.headers.get('set-cookie') ?? cookies[origin];
    if (response.status === 302) return visit(response.headers.get('location'));
    return { url, status: response.status, body: await response.text() };
  }
  const submit = (page, form) => visit(new URL(page.body.match(/action="(.*?)"/)[1], page.url).href, form);
  const signIn = async (password = login.password) =>
    submit(await visit(GATED_LIST), { 'pf.username': login.username, 'pf.pass': password });
  return { ...portal, cookies, visit, submit, signIn };
}

test('links every policy from a list, Promise ones only by script', async () => {
  const { visit, signIn } = await open({ askCode: 'never' });
  await signIn();
  const pages = await Promise.all(Object.values(LISTS).map(({ path }) => visit(WWW + path)));
  const html = pages.map(({ body }) => body).join();
  for (const { url, collection } of policies) {
    const path = new URL(url).pathname;
    expect(html).toContain(path);
    expect(html.includes(`href="${path}"`)).toBe(collection !== 'promise');
    expect((await visit(url)).body).toMatch(/^%PDF-/);
  }
  expect((await visit(WWW + DRUG_HUB)).body).toContain(LISTS.mediCalDrug.path);
  expect(await visit(`${WWW}/no-such-page`)).toMatchObject({
    status: 200,
    body: expect.stringContaining('Health plans'),
  });
});

test('sends each gated request to the sign-in origin with a state of its own', async () => {
  const { visit } = await open();
  const landings = await Promise.all([GATED_LIST, ...gatedUrls].map(async (url) => new URL((await visit(url)).url)));
  expect(new Set(landings.map(({ host }) => host))).toEqual(new Set(['ping-ext.blueshieldca.com']));
  expect(new Set(landings.map(({ searchParams }) => searchParams.get('state'))).size).toBe(landings.length);
  expect((await visit(`${WWW}/pa/oidc/cb${landings[0].search}`)).status).toBe(400);
});

test('mails a code, refuses a wrong one, and remembers the device', async () => {
  const { login, mailbox, cookies, signIn, submit } = await open();
  const deliver = vi.spyOn(mailbox, 'deliver');
  const refused = await submit(await signIn(), { otp: 'wrong' });
  const [otp] = login.codesSent;
  expect(deliver.mock.calls[0][0].html).toContain(`<b>${otp}</b>`);
  expect(refused.body).toContain('role="alert"');
  expect((await submit(refused, { otp, rememberDevice: 'on' })).url).toBe(GATED_LIST);
  expect(cookies[WWW]).toContain('Secure; HttpOnly');
  login.expireSessions();
  expect((await signIn()).url).toBe(GATED_LIST);
  expect(login).toMatchObject({ signIns: 2, passwordAttempts: 2, codesSent: [otp] });
  login.expireSessions();
  Object.assign(login, { askCode: 'always', mailDelayMs: 20 });
  expect((await signIn()).body).toContain('Verification code');
  await expect.poll(() => deliver.mock.calls.length).toBe(2);
});

test('locks the account at the third wrong password', async () => {
  const { login, signIn } = await open();
  for (const alert of ['incorrect', 'incorrect', 'locked']) expect((await signIn('wrong')).body).toContain(alert);
  expect((await signIn()).body).toContain('locked');
  expect(login).toMatchObject({ locked: true, signIns: 0, codesSent: [] });
});

test('ends a session after its share of documents', async () => {
  const { visit, signIn } = await open({ askCode: 'never', documentsPerSession: 2 });
  await signIn();
  for (const [index, url] of gatedUrls.entries())
    expect((await visit(url)).body).toContain(index < 2 ? '%PDF-' : 'Provider login');
});
