import type { Sqlite } from '../sqlite.js';

const MAX_OFFERED = 8;
/** What people write before a number, as in "CPB 0325" and "LCD L33411". */
const NUMBER_LABELS = new Set(['cpb', 'dcpb', 'ncd', 'lcd', 'article', 'policy', 'bulletin', 'number', 'no']);

/** The id of the one policy that was meant, or else those that may have been. */
export type PolicyChoice = { id: string } | { id: null; isAmbiguous: boolean; near: string[] };

/** Takes a whole id, its last parts, or the number that the policy prints, perhaps after its payer's id. */
export function choosePolicy(database: Sqlite, typed: string): PolicyChoice {
  const text = typed.trim();
  if (database.get('SELECT 1 FROM policies WHERE id = ?', text)) return { id: text };
  const like = idsLike(database, text, 1000);
  const endings = like.filter((id) => `:${id}`.toLowerCase().endsWith(`:${text.toLowerCase()}`));
  const named = endings.length === 1 ? endings : [...new Set([...endings, ...idsNumbered(database, text)])];
  if (named.length === 1) return { id: named[0] as string };
  const near =
    [named, like].find(({ length }) => length > 0) ?? idsLike(database, text.split(':').at(-1) ?? '', MAX_OFFERED);
  return { id: null, isAmbiguous: named.length > 1, near: near.slice(0, MAX_OFFERED) };
}

export function idsLike(database: Sqlite, text: string, limit: number): string[] {
  const select = 'SELECT id FROM policies WHERE instr(lower(id), lower(?)) ORDER BY length(id), id LIMIT ?';
  return database.all<{ id: string }>(select, text, limit).map(({ id }) => id);
}

/** Letters and numbers, without case, punctuation or leading zeros. 100.1 and 10.01 stay apart. */
const partsOf = (text: string) =>
  (text.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).map((part) => part.replace(/^0+(?=\d)/, ''));

/** A number as it is printed beats a looser spelling, and a current policy beats a retired one. */
function idsNumbered(database: Sqlite, text: string): string[] {
  const last = partsOf(text).at(-1);
  if (!last) return [];
  const candidates = database.all<{ id: string; payer: string; number: string; isRetired: number }>(
    'SELECT id, payer, number, retired_at IS NOT NULL AS isRetired FROM policies WHERE instr(lower(number), ?) ORDER BY id',
    last,
  );
  const typed = partsOf(text);
  const ranked = candidates.flatMap(({ id, payer, number, isRetired }) => {
    const printed = partsOf(number);
    const lead = typed.slice(0, -printed.length);
    const isLabel = (part: string) =>
      NUMBER_LABELS.has(part) || partsOf(id.slice(0, id.indexOf(':', payer.length + 1))).includes(part);
    if (typed.slice(lead.length).join() !== printed.join() || !lead.every(isLabel)) return [];
    const isAsPrinted = text.toLowerCase().endsWith(number.toLowerCase());
    return { id, rank: (isAsPrinted ? 0 : 2) + isRetired };
  });
  const best = ranked.reduce((least, { rank }) => Math.min(least, rank), Number.POSITIVE_INFINITY);
  return ranked.filter(({ rank }) => rank === best).map(({ id }) => id);
}

/** Says why no policy was chosen. `howToSearch` is for when nothing is near. */
export function unchosenText(typed: string, choice: PolicyChoice & { id: null }, howToSearch: string): string {
  const list = choice.near.map((id) => `\n  ${id}`).join('');
  if (choice.isAmbiguous) return `Several policies go by "${typed.trim()}". Did you mean:${list}`;
  return `No policy has the id "${typed.trim()}", or that number. ${list ? `Did you mean:${list}` : howToSearch}`;
}
