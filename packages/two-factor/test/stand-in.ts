import { onTestFinished } from 'vitest';
import { createMailService } from '../../practice-portal/src/mail/index.js';
import { serveSite } from '../../practice-portal/src/server.js';

export const SENDER = 'no-reply@payer.example';
export const query = (changes = {}) => ({ senders: [SENDER], timeoutMs: 20_000, pollIntervalMs: 20, ...changes });
export const codeMail = (code, changes = {}) => ({
  from: SENDER,
  subject: 'Signing in',
  html: `<p style="color:#112233">Your verification code is <b>${code}</b></p>`,
  ...changes,
});

/** Serves the Microsoft stand-ins until the test ends. `mapUrl` lets nothing go anywhere else. */
export async function startMicrosoft() {
  const { sites, mailbox } = createMailService();
  const requests = [];
  const servers = await Promise.all(sites.map((site) => serveSite(site, requests)));
  const stop = async () => void (await Promise.all(servers.map((server) => server.close())));
  onTestFinished(stop);
  const mapUrl = (url) => {
    const server = servers.find(({ origin }) => origin === new URL(url).origin);
    if (!server) throw new Error('it is not mapped');
    return url.replace(server.origin, server.localOrigin);
  };
  return { mailbox, requests, stop, settings: { ...mailbox.settings, mapUrl } };
}

/** A watch that is closed when the test ends. */
export async function watching(source, changes) {
  const watch = await source.watch(query(changes));
  onTestFinished(() => watch.close());
  return watch;
}

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${value}`)),
    (error) => error,
  );
