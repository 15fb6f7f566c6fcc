import { altersCode, type ChangeReport } from '@payercrawl/store';
import { type Digest, digestGroups, sourceOf } from '../output/change-digest.js';
import { foldedText, reportLines, type TextOptions } from '../output/change-text.js';
import { counted, oneLine } from '../output/print.js';

const KIND_WORDS = { updated: 'updated', retired: 'retired', reinstated: 'reinstated', created: 'new' } as const;

const escaped = (text: string) => oneLine(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Only counts go in the subject, so nothing from a site can reach a header. */
function subjectOf({ items, folded }: Digest): string {
  const kinds = Object.entries(KIND_WORDS).flatMap(([kind, word]) => {
    const count = items.filter((change) => change.kind === kind).length;
    return count > 0 ? `${count} ${word}` : [];
  });
  const stored = folded.reduce((sum, { count }) => sum + count, 0);
  const altered = new Set(items.flatMap(({ codesTouched }) => codesTouched.filter(altersCode).map(({ code }) => code)));
  return `Policy changes: ${[
    ...(altered.size > 0 ? [`${altered.size} of your codes changed`] : []),
    ...kinds,
    ...(stored > 0 ? [`${counted(stored, 'policy', 'policies')} first stored`] : []),
  ].join(', ')}`;
}

/** A digest as a message, in plain text and in HTML. */
export function digestMail(digest: Digest, options: TextOptions): { subject: string; text: string; html: string } {
  const subject = subjectOf(digest);
  const facts = (change: ChangeReport) => `${change.policyId}, seen ${change.detectedAt.slice(0, 10)}`;
  const [text, html] = [[subject], [`<h1 style="font-size:20px">${subject}</h1>`]];
  for (const { payer, kinds } of digestGroups(digest.items)) {
    for (const { heading, changes } of kinds) {
      text.push(`== ${payer}: ${heading} ==`);
      html.push(`<h2 style="font-size:17px;border-bottom:1px solid #ccc">${escaped(`${payer}: ${heading}`)}</h2>`);
      for (const change of changes) {
        const [title, source] = [oneLine(change.title ?? change.policyId), sourceOf(change)];
        const lines = reportLines(change, options);
        text.push([title, oneLine(facts(change)), ...(source ? [source] : []), ...lines].join('\n  '));
        html.push(
          `<p style="margin-bottom:4px"><b>${source ? `<a href="${escaped(source)}">${escaped(title)}</a>` : escaped(title)}</b>`,
          `<br><small>${escaped(facts(change))}</small></p>`,
          `<ul style="margin-top:0">${lines.map((line) => `<li>${escaped(line)}</li>`).join('\n')}</ul>`,
        );
      }
    }
  }
  for (const line of digest.folded.map(foldedText)) {
    text.push(line);
    html.push(`<p>${escaped(line)}</p>`);
  }
  const body = `<body style="font:15px/1.45 sans-serif;max-width:46em;overflow-wrap:anywhere">${html.join('\n')}</body>`;
  return { subject, text: `${text.join('\n\n')}\n`, html: `<!doctype html><html lang="en">${body}</html>` };
}
