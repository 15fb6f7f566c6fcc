const SCANNED_BYTES = 512 * 1024;
const SPARSE_PAGE_BYTES = 64 * 1024;
const SPARSE_TEXT_LENGTH = 600;

/** In lower case. One pattern for them all takes twice as long. */
const WALL_WORDING = [
  'incapsula incident id',
  'we need to validate a few things',
  'pardon our interruption',
  'errors.edgesuite.net',
  'errors&#46;edgesuite',
];
const WALL_TITLE = /<title>\s*(just a moment\.\.\.|attention required! \| cloudflare)/;
const NOT_SHOWN = /<(script|style)\b[\s\S]*?(<\/\1>|$)|<[^<>]*>|$/gi;

// Good pages carry these too, in a feedback form or a monitoring script. They count only on a page with little else.
const WALL_WIDGET =
  /<iframe[^>]{0,300}_Incapsula_Resource|g-recaptcha|h-captcha|cf-turnstile|px-captcha|captcha-delivery\.com/i;
const ASKS_FOR_PERSON = /(solve|complete|enter) the captcha|verify (that )?you are (a )?human|are you a robot/i;
/** With no spaces, since a tag may stand within a word or between two. */
const WALL_TEXT = new RegExp(
  [
    ...WALL_WORDING,
    ASKS_FOR_PERSON.source,
    // F5's and Akamai's refusals. Their reference numbers tell them from a site's own.
    String.raw`(request|URL) (was )?rejected.*support ID( is)?([:#\d]|$)`,
    String.raw`access denied.*reference #\d+\.[\da-f]`,
  ]
    .join('|')
    .replaceAll(' ', ''),
  'i',
);

/** Whether a web page is a CAPTCHA or a bot wall, whatever its status. */
export function isBotWall(page: Buffer): boolean {
  const html = page.toString('latin1', 0, SCANNED_BYTES);
  const lower = html.toLowerCase();
  if (WALL_WORDING.some((words) => lower.includes(words)) || WALL_TITLE.test(lower)) return true;
  const shown = page.length > SPARSE_PAGE_BYTES ? null : sparseText(html);
  return shown !== null && (WALL_WIDGET.test(html) || ASKS_FOR_PERSON.test(html) || WALL_TEXT.test(asLetters(shown)));
}

/** What a page shows, or null as soon as that is more than a wall would. */
function sparseText(html: string): string | null {
  let [shown, length, from] = ['', 0, 0];
  for (const { 0: markup, index } of html.matchAll(NOT_SHOWN)) {
    const text = html.slice(from, index);
    length += text.replace(/\s+/g, '').length;
    if (length >= SPARSE_TEXT_LENGTH) return null;
    shown += text;
    from = index + markup.length;
  }
  return shown;
}

const asLetters = (text: string) =>
  text
    .replace(/&#(\d{1,3}|x[\da-f]{1,2});/gi, (_, unit) => String.fromCharCode(Number(`0${unit}`)))
    .replace(/(?:\s|&nbsp;|\xc2\xa0)+/g, '');
