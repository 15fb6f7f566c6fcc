import { text } from 'node:stream/consumers';
import { type JsonReply, jsonSite } from './json-site.js';
import type { Mailbox } from './mailbox.js';

const refusal = (status: number, error: string, number: number, why: string): JsonReply => ({
  status,
  json: { error, error_description: `AADSTS${number}: ${why}`, error_codes: [number] },
});

/** Microsoft Entra's token endpoint, for the client credentials grant alone. */
export function loginSite(mailbox: Mailbox) {
  return jsonSite('https://login.microsoftonline.com', mailbox, async (request, url) => {
    const { tenantId, clientId, clientSecret } = mailbox.settings;
    const tenant = /^\/([^/]+)\/oauth2\/v2\.0\/token$/.exec(url.pathname)?.[1];
    if (!tenant) return { status: 404, json: { error: 'not_found' } };
    if (request.method !== 'POST') return refusal(400, 'invalid_request', 900561, 'Use POST.');
    if (tenant !== tenantId) return refusal(400, 'invalid_request', 90002, 'No such tenant.');

    const form = new URLSearchParams(await text(request));
    if (form.get('grant_type') !== 'client_credentials') {
      return refusal(400, 'unsupported_grant_type', 70003, 'No such grant.');
    }
    if (form.get('client_id') !== clientId) return refusal(400, 'unauthorized_client', 700016, 'No such app.');
    if (form.get('client_secret') !== clientSecret) return refusal(401, 'invalid_client', 7000215, 'Wrong secret.');
    const scope = (form.get('scope') ?? '').split(' ').find((name) => name.endsWith('/.default'));
    if (!scope) return refusal(400, 'invalid_scope', 1002012, 'The scope must end in /.default.');
    return {
      json: { token_type: 'Bearer', expires_in: mailbox.tokenLifeSeconds, access_token: mailbox.issueToken(scope) },
    };
  });
}
