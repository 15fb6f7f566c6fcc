import { type Markup, markup, webPage } from '../markup.js';
import { numericDate } from '../printed-dates.js';
import { pdfRoute, type Route, robotsRoute, type Site } from '../site.js';
import { KIND_NAMES, LISTINGS, type ListingName, pdfPath, UHC_ORIGIN, type UhcPolicy } from './policy.js';
import { renderCodeListPdf, renderNoticePdf, renderPolicyPdf } from './policy-pdf.js';
import { renderReimbursementPdf } from './reimbursement-pdf.js';

const NOTICE_DATE = '2026-03-01';
const NOTICES = [
  {
    title: '03/01/2026 – Medical Policy Update Bulletin: March 2026',
    file: 'comm-medical-drug/medical-policy-update-bulletin-march-2026',
  },
  { title: 'Medical Policy Update Bulletin Archive', file: 'comm-medical-drug/mpub-archive-uhc' },
];
const STATE_LISTINGS = [LISTINGS.newJersey[1], LISTINGS.northCarolina[1]];

/** The stand-in for uhcprovider.com. Its listing markup is a reconstruction: no real listing page was available. */
export function uhcSite(policies: UhcPolicy[]): Site {
  const routes = new Map<string, Route>([['/robots.txt', robotsRoute('/search/')]]);

  for (const policy of policies) {
    const { attachment, kind, effectiveDate, publishedDate } = policy;
    const render = kind === 'reimbursement' ? renderReimbursementPdf : renderPolicyPdf;
    routes.set(
      pdfPath(policy),
      pdfRoute(() => render(policy), policy.savedAgainDate ?? publishedDate),
    );
    if (attachment) {
      routes.set(
        pdfPath(attachment),
        pdfRoute(() => renderCodeListPdf(attachment, effectiveDate), publishedDate),
      );
    }
  }
  for (const notice of NOTICES) {
    routes.set(
      pdfPath(notice),
      pdfRoute(() => renderNoticePdf(notice.title, NOTICE_DATE), NOTICE_DATE),
    );
  }
  for (const name of Object.keys(LISTINGS) as ListingName[]) {
    const listed = policies.filter(({ listings }) => listings.includes(name));
    routes.set(LISTINGS[name][1], () => webPage('Policies', listingBody(name, listed)));
  }

  const linkPage = (paths: string[]) => () =>
    webPage('Health plans', markup`<ul>${paths.map((path) => markup`<li><a href="${path}">Policies</a></li>`)}</ul>`);
  const stateHomes = STATE_LISTINGS.map((path) => path.replace(/(?<=-health-plans)\/.*/, '.html'));
  routes.set('/en/health-plans-by-state.html', linkPage(stateHomes));
  for (const path of STATE_LISTINGS) {
    // The real site also links its pages under this longer prefix.
    routes.set(path.replace(/\/[^/]+$/, '.html'), linkPage([`/content/provider${path}`]));
  }
  return { origin: UHC_ORIGIN, routes };
}

function listingBody(name: ListingName, policies: UhcPolicy[]): Markup {
  const notices = name === 'commercial' ? NOTICES : [];
  const items = [
    ...notices.map((notice) => listingItem(pdfPath(notice), notice.title, NOTICE_DATE)),
    ...policies.map((policy) => {
      const title = `${policy.title} – ${policy.plan} ${KIND_NAMES[policy.kind]}`;
      return listingItem(pdfPath(policy), title, policy.publishedDate, describe(policy));
    }),
  ];
  // Scrapers of the real site report both forms.
  const list =
    LISTINGS[name][0] === 'commercial'
      ? items.map((item) => markup`<div class="faceted-list-item faceted-list-item-list">${item}</div>`)
      : markup`<ul>${items.map((item) => markup`<li class="faceted-list-item-filterable">${item}</li>`)}</ul>`;
  return markup`<main><h1>Policies</h1>${list}</main>`;
}

function listingItem(path: string, title: string, publishedDate: string, description?: string): Markup {
  return markup`<h5 class="list-title"><a href="${path}" target="_blank">${title}</a></h5>
    <div class="tag-and-date-wrapper">
      <p class="text-category-bullet list-date">Last Published ${numericDate(publishedDate, '.')}</p>
    </div>
    ${description && markup`<p class="faceted-item-description">${description}</p>`}`;
}

function describe({ kind, summary, effectiveDate, codes }: UhcPolicy): string {
  if (kind === 'reimbursement') return summary;
  const procedures = [...(codes.CPT ?? []), ...(codes.HCPCS ?? [])].map(([code]) => code).join(', ');
  return `Effective Date: ${numericDate(effectiveDate, '.')} – ${summary} Applicable Procedure Codes: ${procedures}.`;
}
