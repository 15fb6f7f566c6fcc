import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const ACME_MODULE = new URL('./acme-payer.mjs', import.meta.url).href;

function install(project, id, origin) {
  const folder = join(project, 'node_modules', `payer-${id}`);
  mkdirSync(folder, { recursive: true });
  const manifest = { name: `payer-${id}`, payercrawl: { id, entry: 'index.mjs' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const own = { id, origins: [origin], hostAliases: {}, collections: { medical: [`${origin}/medical`] } };
  const source = `import acme from '${ACME_MODULE}';\nexport default { ...acme, ...${JSON.stringify(own)} };`;
  writeFileSync(join(folder, 'index.mjs'), source);
}

/** The second edition drops the first policy, adds one, and gives every other one a new code. */
function pageOf(host, path, edition, documents) {
  if (path === '/medical') {
    const links = Array.from({ length: documents }, (_, index) => `<li><a href="/p/${index + edition}">Policy</a>`);
    return `<!doctype html><ul>${links.join('')}</ul>`;
  }
  if (!path.startsWith('/p/')) return null;
  const code = edition > 1 && Number(path.slice(3)) % 2 === 0 ? 27130 : 27447;
  return `<!doctype html><title>${host}${path}</title><h2>Policy</h2><p>Covered after therapy.<table><tr><td>${code}</table>`;
}

/**
 * Installs `count` payers in `project`, and serves each host on a loopback port. Set `edition` to 2 to revise the
 * sites. `requests` logs what they were asked, and `before(request)` may delay an answer.
 */
export async function manyPayers(project, { count, documents, hostOf = (id) => `${id}.example` }) {
  const ids = Array.from({ length: count }, (_, index) => `plan${index + 1}`);
  const servers = [];
  const close = () => {
    for (const server of servers) server.close().closeAllConnections();
  };
  const sites = { ids, edition: 1, requests: [], originFlags: [], before: () => undefined, close };
  for (const id of ids) install(project, id, `https://${hostOf(id)}`);
  for (const host of new Set(ids.map(hostOf))) {
    const server = createServer(async ({ url: path, headers }, response) => {
      const request = { host, path, agent: headers['user-agent'], at: performance.now() };
      sites.requests.push(request);
      await sites.before(request);
      const page = pageOf(host, path, sites.edition, documents);
      const etag = `"${Buffer.from(page?.slice(-40) ?? '').toString('hex')}"`;
      request.status = page ? (headers['if-none-match'] === etag ? 304 : 200) : 404;
      response.writeHead(request.status, { 'content-type': 'text/html', etag }).end(page);
    });
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    sites.originFlags.push('--origin', `https://${host}=http://127.0.0.1:${server.address().port}`);
  }
  return sites;
}
