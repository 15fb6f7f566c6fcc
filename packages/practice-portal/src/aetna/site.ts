import { markup, webPage } from '../markup.js';
import { type Reply, type Route, robotsRoute, type Site } from '../site.js';
import {
  AETNA_ORIGIN,
  DENTAL_INDEX,
  dentalPath,
  MEDICAL_INDEX,
  type MedicalBulletin,
  medicalPath,
} from './bulletin.js';
import { DENTAL_BULLETINS } from './bulletins.js';
import { renderDentalPage } from './dental-page.js';
import { renderMedicalPage } from './medical-page.js';

const FEED = '/content/dam/aetna/xml/aetnacom/health-care-professionals/mcpb-alpha.xml/jcr:content/renditions/original';

/** The stand-in for aetna.com. Its indexes and feed are reconstructions: no real one was available. */
export function aetnaSite(medical: MedicalBulletin[], dental = DENTAL_BULLETINS): Site {
  const dentalLinks = dental.map(
    (bulletin) => markup`<li><a href="${dentalPath(bulletin)}">${bulletin.title}</a></li>`,
  );
  const routes = new Map<string, Route>([
    ['/robots.txt', robotsRoute('/search/', '/cpb/medical/data/disclaimer/')],
    [MEDICAL_INDEX, () => webPage('Medical Clinical Policy Bulletins', markup`<div data-xmlfile="${FEED}"></div>`)],
    [FEED, () => renderFeed(medical)],
    [DENTAL_INDEX, () => webPage('Dental Clinical Policy Bulletins', markup`<ul>${dentalLinks}</ul>`)],
  ]);
  for (const bulletin of medical) routes.set(medicalPath(bulletin), () => renderMedicalPage(bulletin));
  for (const bulletin of dental) routes.set(dentalPath(bulletin), () => renderDentalPage(bulletin));
  return { origin: AETNA_ORIGIN, routes };
}

function renderFeed(bulletins: MedicalBulletin[]): Reply {
  // The real feed names each bulletin in more than one listing.
  const rows = ['Alpha listing', 'Category listing'].flatMap((listing) =>
    bulletins.map(
      (bulletin) => markup`<row><listing>${listing}</listing><link>
        <url><![CDATA[${medicalPath(bulletin)}]]></url><name>${bulletin.title} - CPB ${bulletin.number}</name>
      </link></row>`,
    ),
  );
  return { contentType: 'application/xml', body: markup`<?xml version="1.0"?><rows>${rows}</rows>`.source };
}
