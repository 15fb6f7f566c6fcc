import { type Markup, markup, nestedList, webPage } from '../markup.js';
import { INVENTED_NOTICE, INVENTED_REFERENCE } from '../outline.js';
import { numericDate } from '../printed-dates.js';
import type { Reply } from '../site.js';
import type { CodeGroup, MedicalBulletin } from './bulletin.js';

/** A medical bulletin, in the markup that Aetna used in 2026. */
export function renderMedicalPage(bulletin: MedicalBulletin): Reply {
  const { number, title, lastReviewDate, nextReviewDate } = bulletin;
  const head = markup`<meta name="aet.cpbType" content="Medical"/><meta name="aet.cpbNumber" content="${number}"/>
    <meta name="aet.anticipatedReviewDate" content="${nextReviewDate}"/>
    <meta name="aet.lastReviewDate" content="${lastReviewDate}"/>`;
  const body = markup`<div class="content-wrapper" role="main">
    <div class="article-header"><div class="title"><h1>${title}</h1></div></div>
    <div class="span7 bodyContent"><div class="articleModule"><div class="body">
      <p class="numberData"><strong>Number:&nbsp;${number}</strong></p>
      <h2>Table Of Contents</h2>
      <a href="#policy">Policy</a><br/><a href="#codes">Applicable CPT / HCPCS / ICD-10 Codes</a><br/>
      <a href="#background">Background</a><br/><a href="#references">References</a><br/>
      <a id="policy"></a><hr class="separator"/><h2 class="policyHead">Policy</h2>
      <h3>Scope of Policy</h3><p>${INVENTED_NOTICE}</p>
      <ol>
        <li><h3>Medical Necessity</h3>${nestedList('ol', bulletin.criteria)}</li>
        <li><h3>Experimental, Investigational, or Unproven</h3>
          <p>The evidence does not support these uses:</p>${nestedList('ol', bulletin.unproven)}</li>
      </ol>
      <table id="complexTable">
        <caption><span class="sr-only">Table: </span><h2>CPT Codes / HCPCS Codes / ICD-10 Codes</h2></caption>
        <thead><tr class="complexTableMainHeader"><th>Code</th><th>Code Description</th></tr></thead>
        <tbody>${bulletin.groups.map(groupRows)}<a id="codes"></a><hr class="separator"/></tbody>
      </table>
      <a id="background"></a><hr class="separator"/><h2>Background</h2><p>${bulletin.background}</p>
      <a id="references"></a><hr class="separator"/><h2>References</h2>
      <div class="referencesSection"><ol><li>${INVENTED_REFERENCE}</li></ol></div>
    </div></div></div>
    <div id="sidebar-right"><div class="sidebar-title"><h2>Policy History</h2></div><ul><li>
      <p class="grayBlueText"><a href="javascript:;">Last Review</a>&nbsp;${numericDate(lastReviewDate)}</p>
      <p class="grayBlueText">Effective:&nbsp;${numericDate(bulletin.originalDate)}</p>
      <p class="grayBlueText">Next Review:&nbsp;${numericDate(nextReviewDate)}</p>
    </li></ul></div></div>`;
  const page = webPage(`${title} - Medical Clinical Policy Bulletins | Aetna`, body, head);
  // The real pages start with this much white space, which defeats a look at the first bytes.
  return { ...page, body: ' \n'.repeat(1000) + page.body };
}

function groupRows({ topic, system, coverage, codes }: CodeGroup): Markup {
  const wording = {
    covered: `${system} codes covered if selection criteria are met`,
    'not-covered': `${system} codes not covered for indications listed in the CPB`,
    listed: `Other ${system} codes related to the CPB`,
  }[coverage];
  const headingRow = (text: Markup) => markup`<tr><td colspan="2"><h3 class="cptHeading">${text}:</h3></td></tr>`;
  return markup`${topic && headingRow(markup`<em>${topic}</em>`)}
    ${headingRow(markup`<strong>${wording}</strong>`)}
    ${codes.map(([code, description]) => markup`<tr><td class="cptCode">${code}</td><td>${description}</td></tr>`)}`;
}
