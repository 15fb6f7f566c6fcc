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

async function readWithPyMuPdf() {
  const run = await measure(PYTHON, here('peers/pymupdf-text.py'), CORES, ...pdfFiles());
  printUsage(`PyMuPDF, ${run.output[0]} pages`, { ...run, peakMb: null });
  return run;
}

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
  const ours = await payercrawl('parse', '--payer', 'uhc', ...files);
  expectCount('files read', ours.output.length + ours.refused, files.length);
  printUsage(`payercrawl, ${files.length} files`, ours);
  const plain = await measure(process.execPath, here('peers/pdfjs-text.mjs'), CORES, ...files);
  printUsage('pdf.js', plain);
  const pymupdf = await readWithPyMuPdf();
  expectCount("pdf.js's pages", plain.output[0], pymupdf.output[0]);
  judge("speed over pdf.js's", plain.seconds / ours.seconds, { atLeast: 1.5 });
  console.log(`         speed over PyMuPDF's: ${(pymupdf.seconds / ours.seconds).toFixed(2)}`);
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
    PyMuPDF: readWithPyMuPdf,
  });
  const speed = medianOf((ours, peer) => peer.seconds / ours.seconds);
  judge("speed over PyMuPDF's", speed, { atLeast: 1.5 });
}
