const SCANNED_BYTES = 512 * 1024;
const SPARSE_PAGE_BYTES = 64 * 1024;
const SPARSE_TEXT_LENGTH = 600;

const WALL_WORDING =
  /Incapsula incident ID|We need to validate a few things|Pardon Our Interruption|<title>\s*(Just a moment\.\.\.|Attention Required! \| Cloudflare)|errors\.edgesuite\.net|errors&#46;edgesuite/i;

// Good pages carry these too, in a feedback form or a monitoring script. They count only on a page with little else.
const WALL_WIDGET =
  /<iframe[^>]{0,300}_Incapsula_Resource|g-recaptcha|h-captcha|cf-turnstile|px-captcha|captcha-delivery\.com/i;
const ASKS_FOR_PERSON = /(solve|complete|enter) the captcha|verify (that )?you are (a )?human|are you a robot/i;
const WALL_TEXT = new RegExp(
  [
    ASKS_FOR_PERSON.source,
    // F5's and Akamai's refusals. Their reference numbers tell them from a site's own.
    '(request|URL) (was )?rejected.*support ID',
    String.raw`access denied.*reference #\d+\.[\da-f]`,
  ].join('|'),
  'i',
);
/** Each of those holds one of these, which are several times quicker to look for. */
const HINT = /_incapsu|captcha|turnstil|human|robot|rejected|denied/i;

/** Whether a web page is a CAPTCHA or a bot wall, whatever its status. */
export function isBotWall(page: Buffer): boolean {
  const html = page.toString('latin1', 0, SCANNED_BYTES);
  if (WALL_WORDING.test(html)) return true;
  if (page.length > SPARSE_PAGE_BYTES || !HINT.test(html)) return false;
  const shown = html.replace(/<(script|style)\b[\s\S]*?(<\/\1>|$)|<[^<>]*>/gi, ' ');
  if (shown.replace(/\s+/g, '').length >= SPARSE_TEXT_LENGTH) return false;
  return WALL_WIDGET.test(html) || ASKS_FOR_PERSON.test(html) || WALL_TEXT.test(asWords(shown));
}

const asWords = (text: string) =>
  text
    .replace(/&#(\d{1,3});/g, (_, unit) => String.fromCharCode(Number(unit)))
    .replace(/(?:\s|&nbsp;|\xc2\xa0)+/g, ' ');
