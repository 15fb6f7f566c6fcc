import { type Answer, FINDING_WORDS, type Finding, type Quote } from '@payercrawl/store';
import { html } from 'hono/html';
import type { Ask } from '../request.js';
import { badge, codeLabel, coverageBadge, type Html, outsideLink, type Tone, words } from './parts.js';
import { policyPath, sourcePath, webUrl } from './paths.js';

const TONES: Record<Finding, Tone> = {
  'covered-if': 'good',
  'not-covered': 'bad',
  'diagnosis-not-listed': 'warn',
  conflicting: 'warn',
  'see-criteria': 'plain',
};
const DEEPEST_INDENT = 5;

export const findingLabel = (finding: Finding): [string, Tone] => [words(FINDING_WORDS[finding]), TONES[finding]];

const versionPath = (id: string, version: number) => `${policyPath(id)}?version=${version}`;

/** One policy's finding, with its rows, cautions and quotes. */
export function answerCard(ask: Ask, answer: Answer): Html {
  const { policyId, payer, version, title, number, url, linesOfBusiness, states } = answer;
  const facts = [ask.payerName(payer), number, ...linesOfBusiness.map(words), states.join(', '), `Version ${version}`];
  return html`<article class="card answer">
    <h2><a class="title" href="${versionPath(policyId, version)}">${title ?? policyId}</a> ${badge(...findingLabel(answer.finding))}</h2>
    <p class="facts">${facts.map((fact) => fact && html`<span>${fact}</span>`)}${webUrl(url) && html`<span>${outsideLink(url, "Payer's site")}</span>`}</p>
    ${answer.readWith.map((other) => html`<p class="standing">Read with <a href="${versionPath(other.policyId, other.version)}">${other.title ?? other.policyId}</a>.</p>`)}
    ${answer.cautions.length > 0 && html`<ul class="note warn cautions" aria-label="Cautions">${answer.cautions.map((caution) => html`<li>${caution}</li>`)}</ul>`}
    ${[...answer.procedure, ...answer.diagnosis].map(
      (row) => html`<div class="verdict">
        <p><span class="code">${codeLabel(row)}</span> ${coverageBadge(row.coverage)} ${row.topic && html`<span>${row.topic}</span>`}
          ${row.page && html`<a href="${sourcePath(policyId, version, row)}">PDF page ${row.page}</a>`}</p>
        ${row.description && html`<p class="muted">${row.description}</p>`}
      </div>`,
    )}
    ${runsOf(answer.quotes).map((run) => quoteFigure(run, answer))}
  </article>`;
}

/** Quotes in a row from one place share a caption. */
function runsOf(quotes: Quote[]): [Quote, ...Quote[]][] {
  const placeOf = ({ policyId, heading, page, kind }: Quote) => [policyId, heading, page, kind === 'note'].join();
  const runs: [Quote, ...Quote[]][] = [];
  for (const quote of quotes) {
    const last = runs.at(-1);
    if (last && placeOf(last[0]) === placeOf(quote)) last.push(quote);
    else runs.push([quote]);
  }
  return runs;
}

function quoteFigure(run: [Quote, ...Quote[]], { readWith }: Answer): Html {
  const [first] = run;
  const { kind, heading, page, policyId, version } = first;
  const other = readWith.find((each) => each.policyId === policyId);
  const lineOf = (line: string) =>
    html`<p class="indent-${Math.min(DEEPEST_INDENT, Math.floor(line.search(/\S|$/) / 2))}">${line.trim().replace(/^- /, '• ')}</p>`;
  return html`<figure class="quote">
    <figcaption class="facts">${other && html`<span>${other.title ?? policyId}</span>`}<span>${kind === 'note' ? 'Note' : (heading ?? 'Text')}</span>${
      page && html`<span><a href="${sourcePath(policyId, version, first)}">PDF page ${page}</a></span>`
    }</figcaption>
    ${run.map(({ text }) => html`<blockquote>${text.split('\n').map(lineOf)}</blockquote>`)}
  </figure>`;
}
