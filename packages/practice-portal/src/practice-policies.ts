import { AETNA_ORIGIN, type CodeGroup, dentalPath, medicalPath } from './aetna/bulletin.js';
import { DENTAL_BULLETINS } from './aetna/bulletins.js';
import { BLUE_SHIELD_ORIGIN, documentPath, LISTS } from './blueshieldca/policy.js';
import type { CodeEntry } from './code-book.js';
import { type Edition, policiesOf } from './editions.js';
import { type CodeTables, LISTINGS, pdfPath, UHC_ORIGIN } from './uhc/policy.js';

/** What a correct crawl stores for one of the portal's policies. */
export interface PracticePolicy {
  payer: string;
  collection: string;
  url: string;
  number: string;
  title: string;
  /** In printed order, with those of an attachment last. */
  codes: { code: string; through: string | null; coverage: CodeGroup['coverage'] }[];
}

/** Every policy that the portal lists, as expected values for tests. One in two collections appears twice. */
export function practicePolicies(edition: Edition = 1): PracticePolicy[] {
  const { uhc, aetna, blueShield } = policiesOf(edition);
  return [
    ...uhc.flatMap((policy) =>
      policy.listings.map((listing) => ({
        ...identify('uhc', LISTINGS[listing][0], UHC_ORIGIN + pdfPath(policy), policy),
        codes: [...tableRows(policy.codes), ...tableRows(policy.attachment?.codes ?? {})],
      })),
    ),
    ...aetna.map((bulletin) => ({
      ...identify('aetna', 'medical', AETNA_ORIGIN + medicalPath(bulletin), bulletin),
      codes: bulletin.groups.flatMap(({ codes, coverage }) => rows(codes, coverage)),
    })),
    ...DENTAL_BULLETINS.map((bulletin) => ({
      ...identify('aetna', 'dental', AETNA_ORIGIN + dentalPath(bulletin), bulletin),
      codes: rows(bulletin.codes, 'listed'),
    })),
    ...blueShield.map((policy) => ({
      ...identify('blueshieldca', LISTS[policy.list].collection, BLUE_SHIELD_ORIGIN + documentPath(policy), policy),
      codes: tableRows(policy.codes),
    })),
  ];
}

function identify(payer: string, collection: string, url: string, document: { number: string; title: string }) {
  return { payer, collection, url, number: document.number, title: document.title };
}

function tableRows(tables: CodeTables): PracticePolicy['codes'] {
  return rows(Object.values(tables).flat(), 'listed');
}

function rows(entries: CodeEntry[], coverage: CodeGroup['coverage']): PracticePolicy['codes'] {
  return entries.map(([printed]) => {
    const [code = printed, through = null] = printed.split(' - ');
    return { code, through, coverage };
  });
}
