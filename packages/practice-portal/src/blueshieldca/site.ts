import { pdfRoute, type Route, robotsRoute, type Site } from '../site.js';
import type { PracticeLogin } from './login.js';
import { type Link, linkPage, scriptedLinkPage } from './pages.js';
import {
  BLUE_SHIELD_ORIGIN,
  type BlueShieldPolicy,
  CALLBACK_PATH,
  DRUG_HUB,
  documentPath,
  GATED_PREFIX,
  LISTS,
  type ListName,
  MEDICAL_HUB,
} from './policy.js';
import { renderLeafletPdf, renderPolicyPdf } from './policy-pdf.js';
import type { Sessions } from './sessions.js';
import { expiredPage } from './sign-in-pages.js';

const SIZES = ['(PDF, 159 KB)', '(PDF, 148KB)', '(PDF, 2.2 MB)'];
const LEAFLET = {
  title: 'Preventive Health Guidelines',
  href: '/content/dam/bsca/en/provider/docs/Preventive-Health-Guidelines.pdf',
};

/** The stand-in for blueshieldca.com. Its markup is a reconstruction: no real page was available. */
export function blueShieldSite(policies: BlueShieldPolicy[], login: PracticeLogin, sessions: Sessions): Site {
  const gatedPage =
    (route: Route): Route =>
    (request) =>
      sessions.find(request) ? route(request) : sessions.challenge(request);
  const gatedPdf =
    (route: Route): Route =>
    (request) => {
      const session = sessions.find(request);
      if (!session) return sessions.challenge(request);
      if (++session.documents >= login.documentsPerSession) session.expiresAt = 0;
      return route(request);
    };
  const callback: Route = (request) => {
    const reply = sessions.open(request);
    if (reply) login.signIns++;
    return reply ?? expiredPage();
  };
  const drugHub = { heading: 'Medication policies', path: DRUG_HUB };
  const routes = new Map<string, Route>([
    ['/robots.txt', robotsRoute('/search/')],
    [CALLBACK_PATH, callback],
    [MEDICAL_HUB, hubRoute('Medical policies', LISTS.medical, LISTS.promise, drugHub)],
    [DRUG_HUB, hubRoute(drugHub.heading, LISTS.commercialDrug, LISTS.mediCalDrug)],
    [LEAFLET.href, pdfRoute(() => renderLeafletPdf(LEAFLET.title), '2026-01-01')],
  ]);

  for (const policy of policies) {
    const route = pdfRoute(() => renderPolicyPdf(policy), policy.effectiveDate);
    routes.set(documentPath(policy), LISTS[policy.list].collection === 'payment' ? gatedPdf(route) : route);
  }
  for (const name of Object.keys(LISTS) as ListName[]) {
    const { heading, path } = LISTS[name];
    const route = () => (name === 'promise' ? scriptedLinkPage : linkPage)(heading, linksOf(policies, name));
    routes.set(path, path.startsWith(GATED_PREFIX) ? gatedPage(route) : route);
  }

  // As on the real site, a wrong address gives the home page and no error.
  const home = hubRoute('Health plans for California', { heading: 'Find a plan', path: '/en/home' });
  const fallback: Route = (request) => (request.url?.startsWith(GATED_PREFIX) ? gatedPage(home) : home)(request);
  return { origin: BLUE_SHIELD_ORIGIN, routes, fallback };
}

function hubRoute(heading: string, ...pages: { heading: string; path: string }[]): Route {
  return () =>
    linkPage(
      heading,
      pages.map((page) => ({ href: page.path, label: page.heading })),
    );
}

function linksOf(policies: BlueShieldPolicy[], name: ListName): Link[] {
  const isPayment = LISTS[name].collection === 'payment';
  const entries = policies
    .filter(({ list }) => list === name)
    .map((policy) => ({
      href: documentPath(policy),
      title: isPayment ? `${policy.number} ${policy.title}` : policy.title,
    }));
  return [...entries, ...(name === 'medical' ? [LEAFLET] : [])]
    .sort((first, second) => first.title.localeCompare(second.title, 'en'))
    .map(({ href, title }, index) => ({ href, label: `${title} ${SIZES[index % SIZES.length]}` }));
}
