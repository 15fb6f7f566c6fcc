import { toMarkdown } from '@payercrawl/documents';
import { byImportance, type ChangeReport, type ChangeReports } from '@payercrawl/store';
import { foldedText, reportLines, type TextOptions } from './change-text.js';
import { oneLine } from './print.js';

export type Digest = Pick<ChangeReports, 'items' | 'folded'>;

const KIND_HEADINGS = { updated: 'Updated', retired: 'Retired', reinstated: 'Reinstated', created: 'New' } as const;

/** By payer and kind, and within those what matters most first. */
export function digestGroups(items: ChangeReport[]) {
  return [...new Set(items.map(({ payer }) => payer))].sort().map((payer) => ({
    payer,
    kinds: Object.entries(KIND_HEADINGS).flatMap(([kind, name]) => {
      const changes = byImportance(items.filter((change) => change.payer === payer && change.kind === kind));
      return changes.length > 0 ? { heading: `${name} (${changes.length})`, changes } : [];
    }),
  }));
}

/** The policy's address, if it is one that a reader elsewhere can follow. */
export const sourceOf = ({ url }: ChangeReport) =>
  /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url).href : null;

/** A digest to paste, in Markdown. */
export function changeDigest({ items, folded }: Digest, title: string, options: TextOptions): string {
  const safe = (text: string) => toMarkdown([{ type: 'paragraph', text: oneLine(text), page: null }]);
  const item = (change: ChangeReport) => {
    const source = change.url.replace(/[()<>\s\\]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
    const line = `- **${safe(change.title ?? change.policyId)}** ([source](${source}), \`${change.policyId}\`), ${change.detectedAt.slice(0, 10)}`;
    return [line, ...reportLines(change, options).map((detail) => `  - ${safe(detail)}`)].join('\n');
  };
  const parts = digestGroups(items).flatMap(({ payer, kinds }) => [
    `## ${payer}`,
    ...kinds.flatMap(({ heading, changes }) => [`### ${heading}`, changes.map(item).join('\n')]),
  ]);
  if (folded.length > 0) parts.push('## First crawls', folded.map((each) => `- ${safe(foldedText(each))}`).join('\n'));
  return [`# ${title}`, ...(parts.length > 0 ? parts : ['Nothing changed.'])].join('\n\n');
}
