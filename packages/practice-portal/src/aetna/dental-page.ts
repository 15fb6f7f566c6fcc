import { markup, nestedList, webPage } from '../markup.js';
import { INVENTED_NOTICE, INVENTED_REFERENCE, splitPoint } from '../outline.js';
import { longDate } from '../printed-dates.js';
import type { Reply } from '../site.js';
import { AETNA_ORIGIN, type DentalBulletin, dentalPath } from './bulletin.js';

/** A dental bulletin, in the markup that Aetna used in 2026. */
export function renderDentalPage(bulletin: DentalBulletin): Reply {
  const title = `${bulletin.title} (${bulletin.number})`;
  const reviewed = longDate(bulletin.lastReviewDate);
  const body = markup`<main><h1 class="title__hero">${title}</h1>
    <div class="rte-component-wraper component--default">
      <p><strong>Number:</strong> ${bulletin.number}<br/>Update</p>
      <p><strong>Subject:</strong> ${bulletin.title}</p>
      <p><strong>Reviewed:</strong> ${reviewed}</p>
      <h2>Important note</h2><p>${INVENTED_NOTICE}</p>
      <h2>Policy</h2>
      ${bulletin.criteria.map(splitPoint).map(([text, ...children]) => markup`<p>${text}</p>${nestedList('ul', children)}`)}
      <h2>Background</h2><p>${bulletin.background}</p>
      <h2>Codes</h2><p>${bulletin.codes.map(([code, description]) => markup`${code} – ${description}<br/>`)}</p>
      <h2>Revision dates</h2><p>Original policy: ${longDate(bulletin.originalDate)}<br/>Updated: ${reviewed}</p>
      <h2>References</h2><p>${INVENTED_REFERENCE}</p>
    </div></main>
    <div class="rte-component-wraper"><h2>Legal notices</h2><p>Site-wide small print goes here.</p></div>`;
  return webPage(title, body, markup`<link rel="canonical" href="${AETNA_ORIGIN + dentalPath(bulletin)}"/>`);
}
