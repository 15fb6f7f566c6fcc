// The reference for Aetna is read from the page's source by patterns. It shares no code with the parsers.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';

const CODE = /\b(?:\d{4}[0-9A-Z]|[A-Z]\d{4}|[A-Z]\d[0-9A-Z](?:\.[0-9A-Z]{1,4})?)\b/g;
const ENTRY = new RegExp(`${CODE.source}(?:-${CODE.source})?`, 'g');
const DENTAL_ENTRY = /^[D\d]\d{4}\b|\bD\d{4}(?= [-–—] )/g;
const TABLE_PART = /<h3[^>]*cptHeading[^>]*>(.*?)<\/h3>|<td[^>]*cptCode[^>]*>(.*?)<\/td>/gs;

/** Scores one medical bulletin. `parse` resolves to the policy, or to `{ error }`. */
export async function scoreAetnaMedical(scorecard, { path, parse }) {
  const file = basename(path);
  const [source, policy] = await Promise.all([readSource(path), parse()]);
  const sidebar = textOf(source.slice(source.indexOf('id="sidebar-right"')));
  scorecard.compare('Aetna medical bulletins parsed', file, policy.error?.message, undefined);
  scorecard.compare('Aetna medical number', file, policy.number, basename(file, '.html'));
  scorecard.compare('Aetna medical title', file, policy.title, textOf(/<h1.*?<\/h1>/s.exec(source)?.[0] ?? ''));
  for (const [field, label] of [
    ['originalDate', 'Effective:'],
    ['lastReviewDate', 'Last Review'],
    ['nextReviewDate', 'Next Review:'],
  ]) {
    scorecard.compare('Aetna medical dates', `${file} ${field}`, policy[field], dateAfter(label, sidebar));
  }

  // Each printed code uses up one parsed row, so a code that is printed twice must be parsed twice.
  const unmatched = (policy.codes ?? []).map(
    ({ code, through, coverage }) => `${code}${through ? `-${through}` : ''} ${coverage}`,
  );
  for (const cell of readCodeCells(source)) {
    const missing = cell.filter((entry) => !removeFirst(unmatched, entry));
    scorecard.count('Aetna code cells read, with their coverage', cell.length > 0 && missing.length === 0);
    if (cell.length === 0) scorecard.note(file, 'the reference found no code in a code cell');
    if (missing.length > 0) scorecard.note(file, `printed but not parsed: ${missing.join(', ')}`);
  }
  scorecard.compare('Aetna medical bulletins with no extra code', file, unmatched.join(', '), '');
}

/** Scores one dental bulletin. */
export async function scoreAetnaDental(scorecard, { path, parse }) {
  const file = basename(path);
  const [source, policy] = await Promise.all([readSource(path), parse()]);
  const article = source.slice(source.indexOf('<h1'));
  const text = textOf(article);
  scorecard.compare('Aetna dental bulletins parsed', file, policy.error?.message, undefined);
  scorecard.compare('Aetna dental number', file, policy.number, /\d+/.exec(file)?.[0]);
  // Some bulletins only point to a medical bulletin, and have no Policy heading.
  if (sectionSource(article, /^Policy\b/i)) {
    const hasCriteria = policy.sections?.some(({ role, markdown }) => role === 'criteria' && markdown.trim());
    scorecard.compare('Aetna dental criteria where there is a Policy', file, hasCriteria, true);
  }
  scorecard.compare('Aetna dental dates', file, policy.lastReviewDate, dateAfter('(?:Reviewed|Date) ?:', text));
  scorecard.compare('Aetna dental dates', file, policy.originalDate, dateAfter('Original(?: policy)? ?:', text));

  const lines = sectionSource(article, /\bcodes?\b/i).split(/<(?:br|p|li|\/h2)\b[^>]*>/);
  const printed = lines.flatMap((line) => textOf(line).match(DENTAL_ENTRY) ?? []);
  const distinct = (codes) => [...new Set(codes)].sort().join(' ');
  scorecard.compare(
    'Aetna dental code lists',
    file,
    distinct(policy.codes?.map(({ code }) => code)),
    distinct(printed),
  );
}

/** For each code cell, its codes and ranges, each with the coverage that the heading above it gives. */
function readCodeCells(source) {
  const cells = [];
  let coverage = 'listed';
  for (const [, heading, cell] of source.matchAll(TABLE_PART)) {
    if (heading === undefined) {
      const text = textOf(cell.replace(/<br[^>]*>/g, ',')).toUpperCase();
      const entries =
        text
          .replace(/ ?[-–] ?/g, '-')
          .replaceAll('. ', '.')
          .match(ENTRY) ?? [];
      cells.push(entries.map((entry) => `${entry} ${coverage}`));
    } else if (/not covered/i.test(textOf(heading))) coverage = 'not-covered';
    else coverage = /covered/i.test(textOf(heading)) ? 'covered' : 'listed';
  }
  return cells;
}

function sectionSource(article, heading) {
  return article.split(/(?=<h2)/).find((part) => heading.test(textOf(/^<h2.*?<\/h2>/s.exec(part)?.[0] ?? ''))) ?? '';
}

function removeFirst(list, value) {
  const index = list.indexOf(value);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

function dateAfter(label, text) {
  const printed = new RegExp(`${label} ?(\\d+/\\d+/\\d{4}|[A-Z][a-z]+ \\d+,? \\d{4})`).exec(text)?.[1];
  return printed ? new Date(`${printed} UTC`).toJSON()?.slice(0, 10) : null;
}

async function readSource(path) {
  return (await readFile(path, 'utf8')).replace(/<!--.*?-->|<script.*?<\/script>/gs, '');
}

function textOf(html) {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&ndash;/g, '–')
    .replace(/&amp;/g, '&')
    .replace(/(&nbsp;|\s)+/g, ' ')
    .trim();
}
