import type { CheerioAPI, PageRequest } from '@payercrawl/core';
import { ORIGIN, STATE_INDEX } from './collections.js';
import { readSiteLinks } from './links.js';

/** Each state's name, as the site's paths spell it, and its postal code. */
const STATES = new Map(
  `alabama:al alaska:ak arizona:az arkansas:ar california:ca colorado:co connecticut:ct delaware:de
  district-of-columbia:dc florida:fl georgia:ga hawaii:hi idaho:id illinois:il indiana:in iowa:ia kansas:ks
  kentucky:ky louisiana:la maine:me maryland:md massachusetts:ma michigan:mi minnesota:mn mississippi:ms
  missouri:mo montana:mt nebraska:ne nevada:nv new-hampshire:nh new-jersey:nj new-mexico:nm new-york:ny
  north-carolina:nc north-dakota:nd ohio:oh oklahoma:ok oregon:or pennsylvania:pa rhode-island:ri
  south-carolina:sc south-dakota:sd tennessee:tn texas:tx utah:ut vermont:vt virginia:va washington:wa
  west-virginia:wv wisconsin:wi wyoming:wy`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [name: string, code: string]),
);

/** The states known to publish policies of their own, tried even when no page links to them. */
const KNOWN_STATES = ['az', 'dc', 'ky', 'la', 'mi', 'nc', 'nj', 'nm', 'oh', 'pa', 'tn', 'tx', 'va', 'wi'];

const STATE_PATH = /\/en\/health-plans-by-state\/([a-z-]+)-health-plans(\/.+)?\.html$/;
const PARENT = /\/[a-z]{2}-cp-policies$/;
const LISTING =
  /\/[a-z]{2}-cp-policies\/(?![^/]*(reimbursement|archive|bulletin))[^/]*(state|medical|drug)-policies[^/]*$/;

const parentPath = (name: string, code: string) =>
  `${ORIGIN}/en/health-plans-by-state/${name}-health-plans/${code}-comm-plan-home/${code}-cp-policies`;

/**
 * The state pages that a page leads to: the listings and their parent pages that it links, and the likely parent
 * page of any state whose other pages it links. Listings are found by link because their names follow no one rule.
 */
export function readStatePages($: CheerioAPI, pageUrl: string): PageRequest[] {
  const pages = new Map<string, PageRequest>();
  for (const { path } of readSiteLinks($, pageUrl)) {
    const [tail, name = '', rest = ''] = STATE_PATH.exec(path) ?? [];
    const code = STATES.get(name);
    const url = ORIGIN + tail;
    if (LISTING.test(rest)) pages.set(url, { url });
    else if (PARENT.test(rest)) pages.set(url, { url, label: STATE_INDEX });
    else if (code) {
      const guess = guessParent(name, code);
      if (!pages.has(guess.url)) pages.set(guess.url, guess);
    }
  }
  return [...pages.values()];
}

/** The likely parent page and listing of each state known to have its own policies. */
export function guessStatePages(): PageRequest[] {
  return [...STATES]
    .filter(([, code]) => KNOWN_STATES.includes(code))
    .flatMap(([name, code]) => [
      guessParent(name, code),
      { url: `${parentPath(name, code)}/medicaid-community-state-policies-${code}.html`, optional: true },
    ]);
}

function guessParent(name: string, code: string): PageRequest {
  return { url: `${parentPath(name, code)}.html`, label: STATE_INDEX, optional: true };
}
