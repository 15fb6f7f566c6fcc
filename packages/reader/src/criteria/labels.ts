const SYMBOL = String.raw`(?:\d{1,3}|[a-zA-Z]|([a-zA-Z])\2|[ivx]{2,6}|[IVX]{2,6})`;
const LABEL = new RegExp(
  String.raw`^(\(?${SYMBOL}\)\.?|\d{1,2}(?:\.\d{1,2})+\.|(?:\d{1,3}|([a-zA-Z])\3?|[ivx]{2,6}|[IVX]{2,6})\.)(?:\s+|$)`,
);
const BULLET = /^(?:[•‣◦▪■●○·§]\s*|[-–o]\s+(?=[A-Z]))/;
const NUMERALS: Record<string, number> = { i: 1, v: 5, x: 10 };
/** Names that begin as a label does. */
const INITIALLED = /^[A-Z]\. (?:pylori|coli|diff|difficile|aureus)\b/;

/** Parts a line's printed label or bullet from its words. */
export function splitLabel(line: string): { label: string | null; bullet: string | null; text: string } {
  const bullet = BULLET.exec(line)?.[0] ?? '';
  const rest = line.slice(bullet.length);
  const [printed = '', label = null] = (INITIALLED.test(rest) ? null : LABEL.exec(rest)) ?? [];
  return { label, bullet: bullet.trim() || null, text: rest.slice(printed.length) };
}

/** The ways to read a label: `i.` is both the ninth letter and the first numeral. */
function readings(label: string | null): { style: string; value: number }[] {
  const [, before, symbol, after] = /^(\(?|[\d.]+\.)(\d+|[a-z]+)([.)]+)$/i.exec(label ?? '') ?? [];
  if (!symbol) return [];
  const lower = symbol.toLowerCase();
  const reading = (first: string, value: number) => ({
    style: `${before}${lower === symbol ? first : first.toUpperCase()}${after}`,
    value,
  });
  if (/\d/.test(symbol)) return [reading('1', Number(symbol))];
  const digits = [...lower].map((letter) => NUMERALS[letter] ?? 0);
  const numeral = digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
  return [
    ...(/^(.)\1?$/.test(lower) ? [reading('a', lower.charCodeAt(0) - 96 + (lower.length - 1) * 26)] : []),
    ...(digits.includes(0) ? [] : [reading('i', numeral)]),
  ];
}

/** Whether `label` comes after `earlier` in one list, by at most so many steps. */
export function follows(label: string | null, earlier: string | null, steps = 1): boolean {
  const before = readings(earlier);
  return readings(label).some(({ style, value }) =>
    before.some((other) => other.style === style && value > other.value && value <= other.value + steps),
  );
}

export const isFirstLabel = (label: string | null) => readings(label).some(({ value }) => value === 1);
