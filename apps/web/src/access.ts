import { createHash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';

/** No script runs at all, and nothing loads from anywhere else. */
const POLICY =
  "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

export const isLoopback = (host: string) => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

export const protectiveHeaders: MiddlewareHandler = async (context, next) => {
  context.header('content-security-policy', POLICY);
  context.header('x-content-type-options', 'nosniff');
  context.header('referrer-policy', 'no-referrer');
  context.header('cross-origin-resource-policy', 'same-origin');
  context.header('cache-control', 'private, no-cache');
  await next();
};

/** With no token, the Host header must name this machine, or another site's page could rebind its name to us. */
export function guard(token: string | undefined): MiddlewareHandler {
  return async (context, next) => {
    if (token === undefined) {
      const host = context.req.header('host')?.replace(/:\d+$/, '') ?? '';
      if (!isLoopback(host))
        return context.text('This server answers only to localhost. To use another name, set a token.', 403);
    } else if (!timingSafeEqual(digest(offeredToken(context.req.header('authorization'))), digest(token))) {
      context.header('www-authenticate', 'Basic realm="payercrawl", charset="UTF-8"');
      return context.text('Give the token as the password, with any user name, or as a bearer token.', 401);
    }
    if (!['GET', 'HEAD'].includes(context.req.method))
      return context.text('This server only reads.', 405, { allow: 'GET, HEAD' });
    return next();
  };
}

const digest = (text: string) => createHash('sha256').update(text).digest();

function offeredToken(authorization = ''): string {
  const [, scheme = '', value = ''] = authorization.match(/^(\w+) +(.*)$/) ?? [];
  if (scheme.toLowerCase() === 'bearer') return value;
  return scheme.toLowerCase() === 'basic'
    ? Buffer.from(value, 'base64')
        .toString()
        .replace(/^[^:]*:/, '')
    : '';
}
