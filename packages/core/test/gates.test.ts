import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gate } from '../src/login/gates.js';
import { SessionFile } from '../src/login/session-file.js';
import { Secrets } from '../src/net/secrets.js';

const gate = (html) =>
  new Gate({ url: 'https://acme.example/x', headers: {}, body: Buffer.from(`<!doctype html>${html}`) });
const TERMS = '<h1>Terms of use</h1><p>Lent for your practice alone.<a href=/terms.pdf>Print</a>';
const DIALOG = `<h1>Policies</h1><dialog id=d><h2>Licence</h2><form method=post>
  <label><input type=checkbox>I agree</label><button>Continue</button></form></dialog>`;

test.each([
  [`${TERMS}<p>By pressing Continue you agree.<form><button>Continue</button></form>`, false],
  [`${TERMS}Do you accept these terms? <input type=submit value=Yes><input type=submit value=No>`, false],
  [`${TERMS}<div onclick="go()">I Accept</div>`, false],
  [`${TERMS}<button>Enter the site</button>`, true],
  ['<h1>Welcome</h1><p>Read this licence first.<button>Agree and continue</button>', true],
  [`${DIALOG}<script>d.showModal()</script>`, false],
])('terms: %s', (html, isDetour) => {
  expect(gate(html).terms(isDetour)?.text).toMatch(/licence|terms/i);
});

test.each([
  '<h1>Terms of participation</h1><a href=/a.pdf>A</a><a href=/faq>Accept assignment: questions</a>',
  `${DIALOG}<script>link.onclick = () => d.showModal()</script>`,
  '<h1>Policies</h1><p>See our terms.<form role=search><button>Go</button></form><a href=?p=2>Next</a>',
])('no terms: %s', (html) => {
  expect(gate(html).terms(false)).toBeUndefined();
});

test('a page that only says that the session has ended asks for a sign-in, and a listing that may say so does not', () => {
  const asks = (html) => gate(html).leadsToSignIn(() => false);
  expect(asks('<nav><a href=/a>A</a><a href=/b>B</a></nav><p>Your session has expired. <a href=/in>Sign in</a>')).toBe(
    true,
  );
  expect(asks('<a href=/a.pdf>A</a><div class=modal>Your session has expired.</div>')).toBe(false);
});

test('a secret is found in base64 wherever it starts, and in JSON that escapes its letters', () => {
  const secret = fc.stringMatching(/^[ -~é]{8,20}$/);
  const around = fc.stringMatching(/^[a-z:]{0,6}$/);
  const property = fc.property(secret, around, around, (password, before, after) => {
    const secrets = new Secrets();
    secrets.add(password);
    const escaped = JSON.stringify(password).replaceAll('é', '\\u00e9');
    return [Buffer.from(before + password + after).toString('base64'), escaped].every((text) => secrets.areIn(text));
  });
  fc.assert(property, { seed: 13 });
});

test('a saved session leaves out what holds the password', async () => {
  const file = new SessionFile(undefined, { username: 'desk', password: 'tall-lamp-4' });
  const localStorage = [
    { name: 'token', value: 'abc' },
    { name: 'basic', value: btoa('desk:tall-lamp-4') },
  ];
  await file.saveSession({ state: { cookies: [], origins: [{ origin: 'https://acme.example', localStorage }] } });
  expect((await file.load()).state.origins[0].localStorage).toEqual([localStorage[0]]);
});
