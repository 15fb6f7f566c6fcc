import type { SitemapFindings } from '@payercrawl/core/crawl';
import { editionDate } from '@payercrawl/store';
import { counted, oneLine, print, printJson, shellWord } from '../output/print.js';
import { ADVICE } from '../output/summary.js';
import type { PayerCheck } from './check-sites.js';

/** What the check was told. The crawl that it suggests is told the same, since nothing else was checked. */
interface Asked {
  json: boolean;
  collection?: string[];
  state?: string[];
  origin: Record<string, string>;
  /** Only when it was given as a flag. */
  storage: string | undefined;
}

export async function printChecks(checks: PayerCheck[], asked: Asked): Promise<void> {
  const { json, collection: named = [], state = [], origin, storage } = asked;
  if (json) return printJson(...checks);
  const flags = [
    ...(state.length > 0 ? [`--state ${state.join(',')}`] : []),
    ...Object.entries(origin).map((pair) => `--origin ${shellWord(pair.join('='))}`),
    ...(storage === undefined ? [] : [`--storage ${shellWord(storage)}`]),
  ];
  const crawlOf = (payers: string[], collections: string[]) => {
    const only = collections.length > 0 ? [`--collection ${collections.join(',')}`] : [];
    return [`payercrawl crawl --payer ${payers.join(',')}`, ...only, ...flags].join(' ');
  };
  for (const check of checks) await print(`\n${payerLines(check).join('\n')}`);
  const sound = checks.filter(({ status }) => status === 'ok').map(({ payer }) => payer);
  const next = sound.length > 0 ? ` Next: ${crawlOf(sound, named)}` : '';
  await print(`\n${sound.length} of ${counted(checks.length, 'payer')} passed, and no policy was stored.${next}`);
  for (const { payer, status, collections } of checks) {
    const names = collections.flatMap((each) => (each.status === 'ok' ? each.collection : []));
    if (status !== 'ok' && names.length > 0) await print(`In part: ${crawlOf([payer], names)}`);
  }
}

function payerLines({ payer, status, collections, stopped, skipped }: PayerCheck): string[] {
  // A crawl's advice for these is to try again, and the lines below say more.
  const advice = ['ok', 'partial', 'unreachable'].includes(status) ? '' : `. ${ADVICE[status]}`;
  const lines = [
    ...(stopped ? [`Stopped early: ${oneLine(stopped.reason)}`] : []),
    ...collections.flatMap(collectionLines),
    ...skipped.map(({ collection, reason }) => `${collection}: skipped: ${oneLine(reason)}`),
  ];
  return [`${payer}: ${status}${advice}`, ...indented(lines)];
}

function collectionLines(checked: PayerCheck['collections'][number]): string[] {
  const { collection, status, listed, documents, failures, savedPages, sitemap } = checked;
  const lines = [
    ...documents.flatMap(({ title, number, codes, criteriaSections, warnings, ...dates }) => {
      const name = [number, title ?? '(no title)'].filter(Boolean).join(' ');
      const dated = editionDate(dates);
      const effective = dated ? [`${dated.label} ${dated.date}`] : [];
      const facts = [...effective, counted(codes, 'code'), counted(criteriaSections, 'criteria section')];
      return [`${oneLine(name)}: ${facts.join(', ')}`, ...warnings.map((text) => `  warning: ${oneLine(text)}`)];
    }),
    ...failures.flatMap(({ step, url, reason }) => [`FAILED at the ${step}: ${oneLine(url)}`, `  ${oneLine(reason)}`]),
    ...savedPages.map((path) => `The page is saved as ${path}`),
    ...(sitemap ? sitemapLines(sitemap) : []),
  ];
  return [`${collection}: ${status}, ${counted(listed, 'document')} on its first list`, ...indented(lines)];
}

function sitemapLines({ sitemaps, unread, failures, addresses, policies, examples }: SitemapFindings): string[] {
  const failed = failures.map(({ url, reason }) => `The sitemap ${oneLine(url)} cannot be read: ${oneLine(reason)}`);
  if (sitemaps.length === 0) return failed;
  const among = `${counted(addresses, 'address', 'addresses')} in the sitemap ${oneLine(sitemaps[0] ?? '')}`;
  const rest = unread > 0 ? ` (${counted(unread, 'further sitemap')} not read)` : '';
  if (policies === 0) return [`No policy was found among the ${among}${rest}.`, ...failed];
  const verdict = `Policies can be found in the sitemap: ${policies} of the ${among} look like them${rest}, such as`;
  return [verdict, ...indented(examples.map(oneLine)), 'A payer package can read it with enqueueSitemap.', ...failed];
}

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
