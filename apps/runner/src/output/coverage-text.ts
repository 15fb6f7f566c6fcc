import { type Answer, type CoverageAnswers, FINDING_WORDS, type OtherListing, type Quote } from '@payercrawl/store';
import { COVERAGE_WORDS, codeLabel } from './policy-text.js';
import { columns, counted, oneLine } from './print.js';

const TITLES_PER_LINE = 2;
const ROW_WORDS = { ...COVERAGE_WORDS, 'not-covered': FINDING_WORDS['not-covered'] };

export function questionText({ codes, diagnosis, on }: CoverageAnswers['question']): string {
  return [codes[0].code, diagnosis && `for ${diagnosis.code}`, on && `on ${on}`].filter(Boolean).join(' ');
}

/** What to add to an empty answer, so that it is not taken for a verdict. */
export const searchedText = (payers: string[]) =>
  payers.length > 0
    ? `Searched: ${payers.join(', ')}. That does not mean it is covered.`
    : 'No payer was searched: no current policy fits the filters.';

export function elsewhereLines(listings: OtherListing[]): string[] {
  return listings.map(({ policyId, title, retiredAt }) => {
    const policy = `${oneLine(title ?? 'Untitled')} (${policyId})`;
    return retiredAt
      ? `A policy that was retired on ${retiredAt.slice(0, 10)} lists it: ${policy}. Add --include-retired to read it.`
      : `Another edition of ${policy} lists it. To read that one, give its date with --on.`;
  });
}

/** Each distinct verdict, with its count where there are several. */
function tally(verdicts: string[]): string {
  const distinct = [...new Set(verdicts)];
  const countOf = (verdict: string) => verdicts.filter((each) => each === verdict).length;
  return distinct.map((verdict) => (verdicts.length > 1 ? `${verdict} (${countOf(verdict)})` : verdict)).join(', ');
}

/** One line for each payer, and one for all that have nothing to say. */
export function payerLines(
  said: { payer: string; title: string | null; verdict: string }[],
  searched: string[],
): string {
  const payers = [...new Set(said.map(({ payer }) => payer))].sort();
  const rows = payers.map((payer) => {
    const own = said.filter((each) => each.payer === payer);
    const titles = [...new Set(own.map(({ title }) => title ?? 'Untitled'))];
    const shown = titles
      .slice(0, TITLES_PER_LINE)
      .map((title) => (title.length > 45 ? `${title.slice(0, 44)}…` : title));
    const more = titles.length > shown.length ? [`${titles.length - shown.length} more`] : [];
    return [payer, tally(own.map(({ verdict }) => verdict)), [...shown, ...more].join('; ')];
  });
  const silent = searched.filter((payer) => !payers.includes(payer));
  const rest = silent.length > 0 ? `\nNothing from: ${silent.join(', ')}.` : '';
  return `${columns(['payer', 'says', 'in'], rows)}${rest}`;
}

export function answerText(answer: Answer): string {
  const { policyId, title, version, states, linesOfBusiness, finding } = answer;
  const facts = [policyId, `version ${version}`, ...linesOfBusiness, states.join(' ')].filter(Boolean);
  const rows = [...answer.procedure, ...answer.diagnosis].map((row) => {
    const { description, topic, page, attachmentUrl } = row;
    const about = [codeLabel(row), description, topic && `topic: ${topic}`, page && `page ${page}`, attachmentUrl];
    return `  ${ROW_WORDS[row.coverage]}: ${oneLine(about.filter(Boolean).join(' · '))}`;
  });
  return [
    `${FINDING_WORDS[finding].toUpperCase()}: ${oneLine(title ?? 'Untitled')} (${facts.join(', ')})`,
    `  ${answer.url}`,
    ...answer.readWith.map((other) => `  Read with ${oneLine(other.title ?? 'Untitled')} (${other.policyId})`),
    ...rows,
    ...answer.cautions.map((caution) => `  Caution: ${oneLine(caution)}`),
    ...answer.quotes.flatMap((quote, index) => {
      const [source, before] = [quote, answer.quotes[index - 1]].map((each) => each && sourceOf(each, policyId));
      return [...(source === before ? [] : [`\n  ${source}:`]), quote.text.replace(/^/gm, '  > ')];
    }),
  ].join('\n');
}

function sourceOf({ kind, heading, page, policyId }: Quote, own: string): string {
  const place = kind === 'note' ? 'Note' : oneLine(heading ?? 'Text');
  return [policyId !== own && policyId, place, page && `page ${page}`].filter(Boolean).join(', ');
}

/** A row for each question and policy. */
export function pairsTable(results: CoverageAnswers[]): string {
  const rows = results.flatMap(({ question: { codes, diagnosis, on }, items }) => {
    const asked = [codes[0].code, diagnosis?.code ?? '', on ?? 'today'];
    if (items.length === 0) return [[...asked, '', 'no policy found', '', '']];
    return items
      .toSorted((a, b) => a.payer.localeCompare(b.payer))
      .map(({ payer, finding, policyId, cautions }) => [
        ...[...asked, payer, FINDING_WORDS[finding], policyId],
        cautions.length > 0 ? counted(cautions.length, 'caution') : '',
      ]);
  });
  return columns(['code', 'diagnosis', 'on', 'payer', 'finding', 'policy', 'cautions'], rows);
}
