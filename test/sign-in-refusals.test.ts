import { expect, test } from 'vitest';
import { ELSEWHERE, form, PASSWORD_FIELD, page, portal, SIGN_IN_FORM, USER_FIELD } from './support/portal.js';

const WRONG = { password: 'not-the-password' };

test('a form that comes back with no word is a rejection, and one that blames the site is not', async () => {
  const { host, checkPassword, state, done, run } = await portal();
  const down = `<p role=alert>The service is unavailable for maintenance.</p>${SIGN_IN_FORM}`;
  host.routes['/password'] = [checkPassword(down), checkPassword(done, SIGN_IN_FORM)];
  expect((await run()).reason).toMatch(/went back to its sign-in form.*maintenance/);
  expect((await run()).status).toBe('ok');
  state.session = 'another';
  expect((await run({ account: WRONG })).reason).toContain('rejected the username or password');
  expect((await run({ account: WRONG })).reason).toContain('rejected this password at');
  expect(state.passwords).toBe(3);
});

test("a payer's own signIn that tries and tries again sends a wrong password once", async () => {
  const { state, run } = await portal();
  const signIn = async ({ page: tab, username, password }) => {
    for (let tries = 0; tries < 3 && tab.url().includes('login'); tries += 1) {
      await tab.fill('[name=who]', username);
      await tab.fill('[name=secret]', password);
      await tab.click('button');
      await tab.waitForLoadState();
    }
  };
  expect((await run({ login: { signIn }, account: WRONG })).reason).toContain('rejected the username or password');
  expect((await run({ login: { signIn }, account: WRONG })).reason).toContain('rejected this password at');
  expect(state.passwords).toBe(1);
  expect(await run({ login: { signIn } })).toMatchObject({ status: 'ok', created: 1 });
});

test('nothing is sent after a rejection, while the page is masked and saved', async () => {
  const { host, checkPassword, state, done, run } = await portal();
  // As a payer's signIn that is still clicking would, it sends the form once the fields are masked.
  const sendsWhenMasked = `<script>
    document.forms[0].secret.value = 'typed again';
    new MutationObserver(() => {
      const request = new XMLHttpRequest();
      request.open('POST', '/password', false);
      if (document.forms[0].secret.value === '***') request.send('secret=***');
    }).observe(document.currentScript, { childList: true });
  </script>`;
  const refusal = `<p class=error>Those details are incorrect.</p>${SIGN_IN_FORM}${sendsWhenMasked}`;
  host.routes['/password'] = checkPassword(done, refusal);
  expect((await run({ account: WRONG })).reason).toContain('rejected the username or password');
  expect(state.passwords).toBe(1);
});

test("the password is neither typed on another's host nor sent to one", async () => {
  const { host, elsewhere, run } = await portal();
  const settings = { timeoutMs: 3000 };
  elsewhere.routes['/form'] = page(() => `${SIGN_IN_FORM}<script>oninput = () => fetch('/typed')</script>`);
  host.routes['/'] = page(() => `<iframe src="${ELSEWHERE}/form"></iframe>`);
  expect((await run({ settings })).reason).toContain(`the form is on ${ELSEWHERE}`);
  host.routes['/'] = page(() => form(`${ELSEWHERE}/collect`, USER_FIELD + PASSWORD_FIELD));
  expect((await run({ settings })).reason).toContain(ELSEWHERE);
  expect(elsewhere.paths().filter((path) => path !== '/robots.txt')).toEqual(['/form']);
});

test('a step that only a person can take is named, with what was seen, and is no rejection', async () => {
  const { host, checkPassword, state, run } = await portal();
  const fields = '<label>New password <input type=password></label><label>Confirm it <input type=password></label>';
  host.routes['/password'] = checkPassword(`<h1>Your password has expired</h1>${form('/new', fields, 'Save')}`);
  expect((await run()).reason).toMatch(/asks for a new password.*"new password".*"Your password has expired".*"Save"/);
  host.routes['/'] = page(
    () => `<p>${'Welcome, providers. '.repeat(60)}${SIGN_IN_FORM}<div class=g-recaptcha>Tick</div>`,
  );
  expect((await run()).reason).toContain('CAPTCHA');
  expect(state.passwords).toBe(1);
});

test.each([
  ['a bare 401', { status: 401, body: 'Unauthorized' }],
  ['a return to the start', '<h1>Welcome</h1><a href=/>Sign in</a>'],
])('%s is a rejection too', async (_, refusal) => {
  const { host, checkPassword, state, done, run } = await portal();
  host.routes['/password'] = checkPassword(done, refusal);
  const wrong = { account: WRONG, settings: { timeoutMs: 8000 } };
  expect((await run(wrong)).reason).toContain('rejected the username or password');
  expect([(await run(wrong)).status, state.passwords]).toEqual(['login-failed', 1]);
});
