export type IsCode = (text: string) => boolean;

const LIST_MARK = /^([-*•]|\d{1,3}[.)])\s+/;
const SYSTEM_LABEL = /^(CPT®?|HCPCS|CDT|ICD-?10([- ]?(CM|PCS))?|DX)( codes?)?[:\s]+/i;
const RANGE = /^[A-Z\d.]{3,8}\s*(\p{Pd}|to|thru|through)\s*[A-Z]?\d[\dA-Z.]{2,}(?!\S)/iu;
const YEAR = /^20\d\d$/;

/** Removes what a spreadsheet or Markdown wraps a value in. */
export function unwrap(cell: string): string {
  return cell
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/(\*\*|`)([^*`]+)\1/g, '$2')
    .replace(/^=?"([^"]*)"$/, '$1')
    .replace(/^['’]([^']*)'?$/, '$1')
    .replace(/^(\d+)[.,]0$/, '$1')
    .trim();
}

/** A number that is a code only if a spreadsheet dropped its zeros. It could as well be a fee or a count. */
export const isShortNumber = (text: string) => /^[1-9]\d{2,3}$/.test(text);

/** The codes that a cell or line starts with, and whatever else in it may have been meant as one. */
export function readCell(cell: string, isCode: IsCode): { codes: string[]; skipped: string[] } {
  const whole = unwrap(cell);
  const text = whole.replace(LIST_MARK, '').replace(SYSTEM_LABEL, '');
  const none = { codes: [], skipped: whole ? [whole] : [] };
  if (YEAR.test(text) || /^\d{1,3}([\s,]\d{3})+([.,]\d\d)?$/.test(text)) return none;
  if (isCode(text) && !/^\d{1,4}\s/.test(text)) return { codes: [text], skipped: [] };
  if (RANGE.test(text) && !/^\S+ \p{Pd} (\d{3,4}|\d+\.\d+)(?!\S)/u.test(text)) return none;

  const words = text
    .split(/[\s,;|/]+/)
    .map((word) => unwrap(word.replace(/^\(|[.:)]$/g, '')))
    .filter((word) => word && !/^(and|or|&)$/i.test(word));
  const [first = ''] = words;
  // "100 - anesthesia" starts with a code, and "100 most billed" does not.
  const isLabelled = /^\d+\s*[\p{Pd}:]\s/u.test(text) && !YEAR.test(first);
  if (!isCode(first) || (isShortNumber(first) && !isLabelled && !words.every(isCode))) return none;

  const proseAt = words.findIndex((word) => !isCode(word) && !/^[A-Z\d]{2}$/.test(word));
  const leading = (proseAt < 0 ? words : words.slice(0, proseAt)).filter(isCode);
  const isSure = (word: string, index: number) => !isShortNumber(word) || (index === 0 && isLabelled);
  const inProse = proseAt < 0 ? [] : words.slice(proseAt);
  return {
    codes: leading.filter(isSure),
    skipped: [
      ...leading.filter((word, index) => !isSure(word, index)),
      ...inProse.filter((word) => /^[A-Z]?\d[\dA-Z.-]{3,}$/i.test(word) && !/^\d{1,4}(\.\d+)?$/.test(word)),
    ],
  };
}
