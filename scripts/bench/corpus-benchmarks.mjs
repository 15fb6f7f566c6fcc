// The benchmarks on real documents, which come from PAYERCRAWL_CORPUS.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import aetna from '../../packages/payer-aetna/dist/index.js';
import uhc from '../../packages/payer-uhc/dist/index.js';
import {
  CORES,
  expectCount,
  here,
  judge,
  measure,
  newPath,
  PYTHON,
  paired,
  payercrawl,
  printUsage,
  total,
  withSite,
} from './workbench.mjs';

const UHC_COLLECTIONS = ['commercial', 'medicare-advantage'];
const TARGETS = ['--payer', 'uhc,aetna', '--collection', [...UHC_COLLECTIONS, 'medical', 'dental'].join()];

const inCorpus = (...path) => resolve(process.env.PAYERCRAWL_CORPUS, ...path);
const withReplay = (work) => withSite(inCorpus('../tools/replay-site.mjs'), ['--corpus', inCorpus()], work);
const pdfFiles = () =>
  UHC_COLLECTIONS.map((name) => inCorpus('uhc', name)).flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );

/** Only its largest process's memory is known, so none is given. */
const readWithPyMuPdf = async (script) => ({
  ...(await measure(PYTHON, here(script), CORES, ...pdfFiles())),
  peakMb: null,
});

export const paced = () =>
  withReplay(async (site) => {
    const run = await site.crawl(newPath(), ...TARGETS);
    printUsage(`${total(run.output, ({ created }) => created)} documents`, run);
    const floors = [];
    for (const { name, origins, pace } of [uhc, aetna]) {
      const requests = await site.requests(origins[0]);
      floors.push(((requests.length - 1) * pace.delayMs) / 1000);
      const span = ((requests.at(-1).at - requests[0].at) / 1000).toFixed(1);
      console.log(`  ${name}: ${requests.length} requests in ${span} s; the pace imposes ${floors.at(-1)} s`);
    }
    // Payers run side by side, so the slowest sets the floor.
    judge('time over that of the pace', run.seconds / Math.max(...floors), { atMost: 1.05 });
  });

export async function pdf() {
  const files = pdfFiles();
  const medianOf = await paired({
    [`payercrawl, ${files.length} files`]: async () => {
      const run = await payercrawl('parse', '--payer', 'uhc', ...files);
      expectCount('files read', run.output.length + run.refused, files.length);
      return run;
    },
    'PyMuPDF, text and paths': () => readWithPyMuPdf('peers/pymupdf-layout.py'),
    'pdf.js': () => measure(process.execPath, here('peers/pdfjs-text.mjs'), CORES, ...files),
  });
  const pagesOf = (side) => medianOf((...runs) => runs[side].output[0]);
  expectCount("pdf.js's pages", pagesOf(2), pagesOf(1));
  const overPyMuPdf = medianOf((ours, pymupdf) => pymupdf.cpuSeconds / ours.cpuSeconds);
  const overPdfjs = medianOf((ours, _, pdfjs) => pdfjs.seconds / ours.seconds);
  judge("speed over PyMuPDF's, in CPU time", overPyMuPdf, { atLeast: 0.7 });
  judge("speed over pdf.js's", overPdfjs, { atLeast: 1.5 });
}

export async function reparse() {
  const storage = newPath();
  const crawled = await withReplay((site) => site.crawl(storage, ...TARGETS, '--delay', 0));
  const created = total(crawled.output, (summary) => summary.created);
  const medianOf = await paired({
    [`payercrawl, ${created} documents`]: async () => {
      const run = await payercrawl('reparse', '--storage', storage);
      const versions = total(run.output, (summary) => summary.versions);
      expectCount('versions', versions, created);
      return run;
    },
    'PyMuPDF, plain text': () => readWithPyMuPdf('peers/pymupdf-text.py'),
  });
  const speed = medianOf((ours, peer) => peer.seconds / ours.seconds);
  judge("speed over PyMuPDF's", speed, { atLeast: 1.5 });
}
