// A mark is live only when one that can open a span comes before one that can close it.
const SPANS = [
  { opens: /\*[^\s*]/, closes: /[^\s*]\*/, marks: /\*/g },
  { opens: /(?<![\p{L}\p{N}_])_+[^\s_]/u, closes: /[^\s_]_+(?![\p{L}\p{N}_])/u, marks: /_/g },
  { opens: /~[^\s~]/, closes: /[^\s~]~/, marks: /~/g },
  { opens: /`/, closes: /`/, marks: /`/g },
];

/** Escapes what would be markup within a line, and nothing else. */
export function escapeInline(text: string): string {
  if (!/[\\*_~`<&\]]/.test(text)) return text;
  let escaped = text.replace(/\\(?=[!-/:-@[-`{-~]|$)/gm, '\\\\');
  for (const { opens, closes, marks } of SPANS) {
    const opening = text.search(opens);
    if (opening >= 0 && closes.test(text.slice(opening + 1))) escaped = escaped.replace(marks, '\\$&');
  }
  return escaped.replace(/<(?=[a-z/!?]|[^\s<>@]{1,64}@)|&(?=#?\w+;)|(?<=\])\(/gi, '\\$&');
}

const BLOCK_MARK = /^(?:#{1,6}(?: |$)|>|[-+*](?: |$)|[-=:|][-=:| ]*$|\[[ xX]\]|\[[^\]]*(?:\]:|$))/;

/** Escapes the start of an inline-escaped line that would open a heading, quote, list, rule or definition. */
export function escapeLineStart(line: string): string {
  if (/^[A-Za-z]/.test(line)) return line;
  if (/^(?:[*_][*_ ]*$|```|~~~)/.test(line)) return line.replace(/^[*_`~ ]+/, (run) => run.replace(/\S/g, '\\$&'));
  return BLOCK_MARK.test(line) ? `\\${line}` : line.replace(/^(\d{1,9})([.)])(?= |$)/, '$1\\$2');
}

/** The text's lines, without blank ones or the space around them. */
export function linesOf(text: string): string[] {
  const lines = /[\r\n\t]/.test(text) ? text.replaceAll('\t', ' ').split(/[\r\n]/) : [text];
  return lines.map((line) => line.trim()).filter(Boolean);
}
