import { z } from '@payercrawl/core';
import { parseDurationMs } from '@payercrawl/formats/times';

/** A setting that `read` converts, or rejects with null. */
export function converted<T>(read: (text: string) => T | null, expected: string) {
  return z.string({ error: expected }).transform((text, context) => {
    const value = read(text.trim());
    if (value === null) context.addIssue(expected);
    return value as T;
  });
}

export const duration = converted(parseDurationMs, 'give a duration with its unit, such as 90s, 30m, 12h or 7d');

export const timeLimit = converted((text) => {
  const limitMs = parseDurationMs(text);
  return limitMs && limitMs <= 86_400_000 ? limitMs : null;
}, 'give a duration above 0 and up to 24h, such as 30s or 5m');

export const wholeNumber = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  converted(
    (text) => (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : null),
    most === Number.MAX_SAFE_INTEGER
      ? `give a whole number, ${least} or more`
      : `give a whole number from ${least} to ${most}`,
  );

export const toggle = z.union([z.boolean(), z.stringbool()], { error: 'give true or false' }).default(false);

/** Comma-separated values, from a variable or from a flag given any number of times. */
export const list = z
  .union([z.string(), z.array(z.string())])
  .transform((given) => [...new Set([given].flat().flatMap((text) => text.split(',').map((item) => item.trim())))])
  .transform((items) => items.filter(Boolean));

export const originPairs = list.transform((pairs, context) => {
  const origins: Record<string, string> = {};
  for (const pair of pairs) {
    const [real, standIn, ...rest] = pair.split('=').map(originOf);
    if (real && standIn && rest.length === 0) origins[real] = standIn;
    else context.addIssue('give two origins with no path, like https://www.aetna.com=http://127.0.0.1:8001');
  }
  return origins;
});

function originOf(text: string): string | null {
  const url = URL.canParse(text) ? new URL(text) : null;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : null;
}

const POSTAL_CODES =
  `AK AL AR AS AZ CA CO CT DC DE FL GA GU HI IA ID IL IN KS KY LA MA MD ME MI MN MO MP MS MT NC ND NE NH
  NJ NM NV NY OH OK OR PA PR RI SC SD TN TX UT VA VI VT WA WI WV WY`.split(/\s+/);

/** A mistyped one would quietly leave a state's policies out. */
export const states = list
  .transform((items) => items.map((item) => item.toUpperCase()))
  .refine(
    (codes) => codes.every((code) => POSTAL_CODES.includes(code)),
    "give states' two-letter codes, such as TX,OK",
  );
