const SCANNED_BYTES = 512 * 1024;
const SPARSE_PAGE_BYTES = 64 * 1024;
const SPARSE_TEXT_LENGTH = 600;

const WALL_WORDING =
  /Incapsula incident ID|We need to validate a few things|Pardon Our Interruption|<title>\s*(Just a moment\.\.\.|Attention Required! \| Cloudflare)|errors\.edgesuite\.net|errors&#46;edgesuite/i;

// Good pages carry these too, in a feedback form or a monitoring script. They count only on a page with little else.
const WALL_WIDGET =
  /<iframe[^>]{0,300}_Incapsula_Resource|g-recaptcha|h-captcha|cf-turnstile|px-captcha|captcha-delivery\.com|(solve|complete|enter) the captcha|verify (that )?you are (a )?human|are you a robot/i;
/** Each of those holds one of these, which are several times quicker to look for. */
const WIDGET_HINT = /_incapsu|captcha|turnstil|you are |are you /i;

/** Whether a web page is a CAPTCHA or a bot wall, whatever its status. */
export function isBotWall(page: Buffer): boolean {
  const html = page.toString('latin1', 0, SCANNED_BYTES);
  if (WALL_WORDING.test(html)) return true;
  if (page.length > SPARSE_PAGE_BYTES || !WIDGET_HINT.test(html) || !WALL_WIDGET.test(html)) return false;
  const text = html.replace(/<(script|style)\b[\s\S]*?(<\/\1>|$)|<[^<>]*>|\s+/gi, '');
  return text.length < SPARSE_TEXT_LENGTH;
}
