import { accountVariablePrefix } from './variable-prefix.js';

const PLAN = /^([a-z][a-z\d]*(?:-[a-z\d]+)*)\s+([a-z]{2})\s+(https?:\/\/[^\s@]+)$/i;
const EXAMPLE = 'texas TX https://plan.example/policies.html';

export interface SisterPlans {
  /** The payer's id. A user adds lines in `PAYERCRAWL_<ID>_PLANS`, and they replace known ones of the same name. */
  id: string;
  /** Each is a collection, a state and a listing's address. Lines with one collection are pages of it. */
  plans: string[];
  /** More origins that the listings link to. */
  linked?: string[];
  /** About how many requests a plan's first crawl takes. */
  requestsEach: number;
}

function toPlan(line: string, source: string) {
  const [, collection, state, url] = PLAN.exec(line) ?? [];
  if (collection && state && url && URL.canParse(url)) {
    return { collection: collection.toLowerCase(), state: state.toUpperCase(), url };
  }
  const fix = `Give a collection's name, a state's two letters and the listing's address, as in "${EXAMPLE}".`;
  const shown = line.replace(/\/\/\S*@/, '//…@');
  throw new Error(`${source} has "${shown}", which is no plan. ${fix} Put a comma between plans.`);
}

/** A site may send its visitors to its name with or without `www`. */
function spellingsOf(address: string): string[] {
  const { origin } = new URL(address);
  const twin = origin.includes('//www.') ? origin.replace('//www.', '//') : origin.replace('//', '//www.');
  return URL.canParse(twin) ? [origin, twin] : [origin];
}

/**
 * The declarations of a payer whose plans share one kind of site. Hand a plan's state to its documents as `states`:
 * a parser that read the setting would not be pure.
 */
export function sisterPlans({ id, plans, linked = [], requestsEach }: SisterPlans) {
  const setting = `${accountVariablePrefix(id)}PLANS`;
  const lines = (process.env[setting] ?? '').split(/[,;\n]/).flatMap((line) => line.trim() || []);
  const added = lines.map((line) => toPlan(line, setting));
  const known = plans.map((line) => toPlan(line, `The payer ${id}`));
  const all = [...known.filter((plan) => !added.some(({ collection }) => collection === plan.collection)), ...added];
  const valuesOf = (collection: string, field: 'url' | 'state') => [
    ...new Set(all.flatMap((plan) => (plan.collection === collection ? plan[field] : []))),
  ];
  const forEach = <Value>(pick: (collection: string) => Value) =>
    Object.fromEntries(all.map(({ collection }) => [collection, pick(collection)]));
  return {
    id,
    origins: [...new Set([...[...known, ...added].map(({ url }) => url), ...linked].flatMap(spellingsOf))],
    collections: forEach((collection) => valuesOf(collection, 'url')),
    collectionStates: forEach((collection) => valuesOf(collection, 'state')),
    expectedRequests: forEach(() => requestsEach),
  };
}
