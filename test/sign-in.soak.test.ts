import { expect, test } from 'vitest';
import { blueShieldPortal } from './support/blue-shield.js';

const SIGN_INS = Number(process.env.PAYERCRAWL_TEST_SIGN_INS ?? 20);

test(`${SIGN_INS} unattended sign-ins in a row each take their own code`, { timeout: SIGN_INS * 90_000 }, async () => {
  const { signIn, account } = await blueShieldPortal();
  account.askCode = 'always';
  for (let count = 0; count < SIGN_INS; count += 1) {
    account.expireSessions();
    expect(await signIn()).toMatchObject({ reason: null });
  }
  expect([account.signIns, account.codesSent.length]).toEqual([SIGN_INS, SIGN_INS]);
});
