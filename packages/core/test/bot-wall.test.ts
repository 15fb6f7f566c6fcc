import { expect, test } from 'vitest';
import { isBotWall } from '../src/net/bot-wall.js';

const POLICY = `<p>${'Surgery is medically necessary after six weeks of therapy. '.repeat(20)}`;
const isWall = (html) => isBotWall(Buffer.from(`<!doctype html>${html}`));

test.each([
  '<title>Request Rejected</title>The requested URL was rejected.<br><br>Your support ID is: 1234567890',
  "<h1>Access Denied</h1>You don't have permission to access this.<p>Reference&#32;&#35;18&#46;4f0a1b2c&#46;17",
  '<h1>Access Denied</h1>\nReference #18.abc',
  '<p>Complete&nbsp;the <b>CAPTCHA</b> to continue',
  '<p>Please verify\u00a0you are\n a human',
  '<p>Complete the C&#65;PT<span>CH&#x41;</span> to continue',
  '<title>Pardon&#32;Our\nInterruption</title>',
  'The requested URL was rejected. Your support ID is <123>',
  '<script>show("Are you a robot?")</script>',
  '<div class="g-recaptcha"></div>',
  '<div class="cf-turnstile"></div>',
  '<iframe src="/_Incapsula_Resource?x=1"></iframe>',
])('%s is a wall, but not within a policy', (html) => {
  expect([isWall(html), isWall(html + POLICY)]).toEqual([true, false]);
});

test.each([
  'Incapsula Incident ID: 12',
  'WE NEED TO VALIDATE A FEW THINGS',
  '<h1>Pardon our interruption</h1>',
  '<TITLE>\n Just a moment...</TITLE>',
  '<title>Attention Required! | Cloudflare</title>',
  'https://errors.edgesuite.net/18.1',
  'https&#58;&#47;&#47;errors&#46;edgesuite&#46;net',
])('%s is a wall, however much else the page holds', (html) => {
  expect(isWall(POLICY.repeat(100) + html)).toBe(true);
});

test('only what a page shows counts against its being a wall', () => {
  const wall = (letters) => `<SCRIPT>${POLICY}</script><div class="g-recaptcha">${'<b> x'.repeat(letters)}`;
  expect([isWall(wall(599)), isWall(wall(600))]).toEqual([true, false]);
});

test.each([
  '<h1>Access Denied</h1>This policy is for network providers only.',
  '<p>Your request was rejected. Call provider support.',
  '<title>Request Rejected</title>Your support ID is on the letter.',
  '<p>Claim denied. Reference #12 in the appeal.',
])("%s is a site's own refusal", (html) => {
  expect(isWall(html)).toBe(false);
});
