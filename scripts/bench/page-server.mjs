// Serves invented policies of 11 KB with ETags, and prints its origin. Usage: node page-server.mjs PAGES
// /listing links to them all, and /listing?share=1&of=2 to every other one. /_log gives the requests since it last did.
import { createServer } from 'node:http';

const PAGE_BYTES = 11 * 1024;
const CODES_PER_PAGE = 20;
const WORDS = `member therapy joint imaging review clinical evidence trial device outcome surgery dose chronic acute
  screening function pain history treatment months provider record study result risk benefit repair nerve spine graft
  the of and with for when after is are not`.split(/\s+/);

function policyPage(number) {
  let state = number + 1;
  const draw = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % count;
  };
  const words = (count) => Array.from({ length: count }, () => WORDS[draw(WORDS.length)]).join(' ');
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
  const firstCode = 20_000 + draw(40_000);
  let page = `<!doctype html><html><head><title>Policy ${number}</title></head><body><h1>Policy ${number}</h1>
<p>Effective Date: January 1, 2026</p><h2>Coverage Criteria</h2><ul>${repeat(8, () => `<li>${words(18)}</li>`)}</ul>
<h2>Applicable Codes</h2><table><tr><th>CPT Code</th><th>Description</th></tr>
${repeat(CODES_PER_PAGE, (row) => `<tr><td>${firstCode + row}</td><td>${words(8)}</td></tr>`)}</table><h2>Background</h2>`;
  while (page.length < PAGE_BYTES - 200) page += `<p>${words(70)}.</p>\n`;
  return Buffer.from(`${page}</body></html>`);
}

// Made beforehand, since the server shares the cores with what is measured.
const pages = Array.from({ length: Number(process.argv[2]) }, (_, number) => policyPage(number));
const log = [];
const server = createServer((request, response) => {
  const { pathname: path, searchParams } = new URL(request.url, 'http://localhost');
  if (path === '/_log') return response.end(JSON.stringify(log.splice(0)));
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  const page = pages[path.match(/^\/policies\/(\d+)$/)?.[1]];
  const etag = `"${path}"`;
  if (path === '/listing') {
    const isMine = (number) => number % Number(searchParams.get('of') ?? 1) === Number(searchParams.get('share'));
    const links = [...pages.keys()].filter(isMine).map((n) => `<li><a href="/policies/${n}">Policy ${n}</a></li>`);
    response.writeHead(200, headers).end(`<!doctype html><html><body><ul>${links.join('')}</ul></body></html>`);
  } else if (!page) response.writeHead(404).end();
  else if (request.headers['if-none-match'] === etag) response.writeHead(304, { etag }).end();
  else response.writeHead(200, { ...headers, etag, 'content-length': page.length }).end(page);
  log.push({ at: Date.now(), path, status: response.statusCode });
});
server.listen(0, '127.0.0.1', () =>
  console.log(JSON.stringify({ 'https://bench.invalid': `http://127.0.0.1:${server.address().port}` })),
);
