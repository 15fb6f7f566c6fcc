import { type Markup, markup, webPage } from '../markup.js';
import type { Reply } from '../site.js';

export interface Link {
  href: string;
  label: string;
}

const COOKIE_BANNER = markup`<div id="cookie-banner" role="dialog" aria-label="Cookies"
  style="position: fixed; inset: auto 0 0; padding: 2em; background: #eee">This site uses cookies.
<button type="button" onclick="document.cookie = 'consent=1; Path=/'; this.parentNode.remove()">Continue</button>
<button type="button">Cookie preferences</button></div>
<script>if (document.cookie.includes('consent=1')) document.getElementById('cookie-banner').remove();</script>`;

/** A page whose links are in the served HTML. */
export function linkPage(heading: string, links: Link[]): Reply {
  return sitePage(
    heading,
    markup`<ul>${links.map(({ href, label }) => markup`<li><a href="${href}">${label}</a></li>`)}</ul>`,
  );
}

/** A page that has no links until its script has run. */
export function scriptedLinkPage(heading: string, links: Link[]): Reply {
  return sitePage(
    heading,
    markup`<ul id="policies" data-links="${JSON.stringify(links)}"></ul>
<script>setTimeout(() => {
  const list = document.getElementById('policies');
  for (const { href, label } of JSON.parse(list.dataset.links)) {
    const link = Object.assign(document.createElement('a'), { href, textContent: label });
    list.appendChild(document.createElement('li')).append(link);
  }
}, 50);</script>`,
  );
}

function sitePage(heading: string, body: Markup): Reply {
  return webPage(
    `${heading} | Blue Shield of California`,
    markup`<main><h1>${heading}</h1>${body}</main>${COOKIE_BANNER}`,
  );
}
