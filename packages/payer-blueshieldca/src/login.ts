import type { LoginDefinition } from '@payercrawl/core';
import { PAYMENT_LIST } from './listing/collections.js';

/**
 * Provider Connection's sign-in. Only the form's visible labels are known, so they come first, and the names that
 * PingFederate usually gives its fields follow. The code's field and sender have not been seen.
 */
export const login: LoginDefinition = {
  collections: ['payment'],
  url: PAYMENT_LIST,
  signInPages: ['https://ping-ext.blueshieldca.com/'],
  selectors: {
    username: ['role=textbox[name=/^\\W*Username\\W*$/i]', 'input[name="pf.username"]'],
    password: ['role=textbox[name=/^\\W*Password\\W*$/i]', 'input[name="pf.pass"]', 'input[type="password"]'],
    // Exact, because links to the member, broker and employer logins share the page.
    submit: ['role=button[name=/^Log in$/i]', '[name="pf.ok"]:not([type="hidden"])', '#signOnButton'],
    dismiss: [
      ':is([id*="cookie" i], [class*="cookie" i], [aria-label*="cookie" i], #onetrust-banner-sdk) button:text-is("Continue")',
    ],
  },
  codeSenders: ['@blueshieldca.com'],
  typingDelayMs: 40,
};
