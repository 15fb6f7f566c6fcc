import { type Clause, ruleWords } from '@payercrawl/core';
import { html } from 'hono/html';
import { badge, coverageBadge, type Html } from './parts.js';

type PagePath = (page: number) => string;

/** Criteria trees, with a box beside each item of a list whose logic is known. */
export function checklist(roots: Clause[], pagePath: PagePath): Html {
  let lastPage: number | null = null;

  function entry(node: Clause, parent: Clause | undefined, headingLevel: number): Html {
    const { kind, label, stance, page, items } = node;
    const [text, ...notes] = node.text.split('\n');
    const rule = ruleWords(node);
    const pageLink = page && page !== lastPage && html`<a class="page" href="${pagePath(page)}">Page ${page}</a>`;
    lastPage = page;
    // A verdict is marked where it starts, and not again on every item.
    const verdict = stance
      ? stance !== parent?.stance && coverageBadge(stance === 'necessary' ? 'covered' : 'not-covered')
      : parent?.stance && kind !== 'note' && badge('No single verdict');
    const words = html`${label && html`<span class="label">${label}</span> `}${text} ${verdict} ${rule && badge(rule, 'info')}`;
    const tag = `h${Math.min(headingLevel, 6)}`;
    const line =
      kind === 'heading'
        ? html`<${tag}>${words}</${tag}>`
        : parent?.logic && kind !== 'note'
          ? html`<label><input type="checkbox"><span>${words}</span></label>`
          : html`<p class="${kind === 'item' && !label ? 'bulleted' : ''}">${words}</p>`;
    const within = items.map((item) => entry(item, node, headingLevel + (kind === 'heading' ? 1 : 0)));
    return html`<li class="is-${kind}"><div class="line">${line}${pageLink}</div>${notes.map(
      (note) => html`<p class="aside">${note}</p>`,
    )}${within.length > 0 && html`<ul>${within}</ul>`}</li>`;
  }

  return html`<ul class="checklist">${roots.map((root) => entry(root, undefined, 2))}</ul>`;
}
