// Plain pdf.js reads the text of each PDF, and prints how many pages there were. Usage: THREADS FILE...
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

if (isMainThread) {
  const [threads, ...files] = process.argv.slice(2);
  const shared = { files, next: new Int32Array(new SharedArrayBuffer(4)) };
  const start = () => once(new Worker(new URL(import.meta.url), { workerData: shared }), 'message');
  const counts = await Promise.all(Array.from({ length: Number(threads) }, start));
  console.log(String(counts.reduce((sum, [pages]) => sum + pages, 0)));
} else {
  const { resolve } = createRequire(new URL('../../../packages/documents/package.json', import.meta.url));
  const { getDocument } = await import(resolve('pdfjs-dist/legacy/build/pdf.mjs'));
  const take = () => workerData.files[Atomics.add(workerData.next, 0, 1)];
  let pages = 0;
  for (let file = take(); file; file = take()) {
    const document = await getDocument({ data: new Uint8Array(readFileSync(file)), verbosity: 0 }).promise;
    for (let number = 1; number <= document.numPages; number += 1) {
      await (await document.getPage(number)).getTextContent();
    }
    pages += document.numPages;
    await document.destroy();
  }
  parentPort.postMessage(pages);
}
