// Stock Crawlee fetches a listing's pages, and stores each one's bytes and a record. Usage: LISTING FOLDER CONCURRENCY
import { createHash } from 'node:crypto';

const [listing, folder, concurrency] = process.argv.slice(2);
process.env.CRAWLEE_STORAGE_DIR = folder;
const { CheerioCrawler, Dataset, KeyValueStore, log } = await import('crawlee');
log.setLevel(log.LEVELS.ERROR);

const crawler = new CheerioCrawler({
  minConcurrency: Number(concurrency),
  maxConcurrency: Number(concurrency),
  respectRobotsTxtFile: true,
  async requestHandler({ $, body, request, enqueueLinks }) {
    if (request.label !== 'POLICY') return void (await enqueueLinks({ selector: 'ul a', label: 'POLICY' }));
    const sha256 = createHash('sha256').update(body).digest('hex');
    await (await KeyValueStore.open()).setValue(sha256, body, { contentType: 'text/html' });
    const sections = [];
    for (const element of $('h1, h2, p, li')) {
      if (element.name.startsWith('h')) sections.push({ heading: $(element).text(), text: [] });
      else sections.at(-1).text.push($(element).text());
    }
    const rows = [...$('tr')].slice(1).map(({ children }) => children.map((cell) => $(cell).text()));
    const codes = rows.map(([code, description]) => ({ code, description }));
    await Dataset.pushData({ url: request.url, sha256, sections, codes });
  },
});
await crawler.run([listing]);
console.log((await (await Dataset.open()).getInfo()).itemCount);
