export interface MailContent {
  subject?: string;
  html?: string;
  text?: string;
}

/** Six digits, whole or spaced for reading, that are no part of a longer number, an amount, a colour or an id. */
const SIX_DIGITS =
  /(?<![\w#$€£+]|\d[.,/:]|\w-|\d\)? )(?:\d{6}|\d{3}[ -]\d{3}|\d(?:[ \t]\d){5}(?![ \t]\d))(?![\w%]|[.,/:-]\d| \d{3})/g;
const CODE_WORD =
  /(?<!\b(?:zip|postal|area|promo|error|billing|procedure) )\b(?:code|passcode|otp|pin|one[- ]time password|c[oó]digo)\b/i;
const NUMBERED_THINGS = 'account|case|claim|group|invoice|member|order|policy|provider|request|ticket|box|suite|call';
const OTHER_LABEL = new RegExp(
  String.raw`\b(?:${[
    String.raw`(?:zip|postal|area|promo|error|billing|procedure|reference) code(?: is)?[\s:]*`,
    String.raw`(?:id|zip|phone|tel|fax|ext|ref|reference)\.?(?: number| no\.?)?(?: is)?[ \t:#]*`,
    String.raw`(?:${NUMBERED_THINGS}) (?:number|no\.?|#)(?: is)?[\s:]*`,
    `(?:${NUMBERED_THINGS}|ending in) `,
  ].join('|')})$`,
  'i',
);
/** "The code for your phone is" names the code, not the phone. */
const CODE_FOR = /\bcode (?:for|to) [a-z -]{1,40}(?: is:?|:)\s*$/i;
const REACH_BEFORE_CHARS = 200;
const REACH_AFTER_CHARS = 60;

/** The distinct codes that a message may hold. Only a single one is an answer. */
export async function findCodes({ subject = '', html, text = '' }: MailContent, pattern?: RegExp): Promise<string[]> {
  const search = (body: string) => {
    const prose = withoutLinks(`${subject}\n${body}`);
    return [...new Set(pattern ? matches(prose, pattern) : sixDigitCodes(prose))];
  };
  const inHtml = html ? search((await import('./visible-text.js')).visibleText(html)) : [];
  return inHtml.length > 0 ? inHtml : search(text);
}

function withoutLinks(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\p{Cf}]|\u034f/gu, '')
    .replace(/\S+/g, (word) => (/:\/\/|\bwww\.|\w@\w|\.[a-z]{2,24}[/?]|\btel:\S/i.test(word) ? '…' : word))
    .replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? '\n' : gap.includes('\t') ? '\t' : ' '));
}

function matches(text: string, pattern: RegExp): string[] {
  const everywhere = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
  return [...text.matchAll(everywhere)].map((match) => (match[1] ?? match[0]).trim()).filter(Boolean);
}

function sixDigitCodes(text: string): string[] {
  return [...text.matchAll(SIX_DIGITS)].flatMap(({ 0: digits, index }) => {
    const before = text.slice(Math.max(0, index - REACH_BEFORE_CHARS), index);
    const after = text.slice(index, index + digits.length + REACH_AFTER_CHARS);
    const isOther = OTHER_LABEL.test(before) && !CODE_FOR.test(before);
    return !isOther && (CODE_WORD.test(before) || CODE_WORD.test(after)) ? [digits.replace(/\D/g, '')] : [];
  });
}
