import { html } from 'hono/html';
import type { Ask } from '../request.js';
import type { Html } from './parts.js';

const SECTIONS = [
  ['/', 'Changes'],
  ['/coverage', 'Coverage'],
  ['/search', 'Policies'],
  ['/health', 'Health'],
] as const;

export function layout(
  ask: Ask,
  page: { title: string; section?: (typeof SECTIONS)[number][0]; feed?: string },
  content: Html,
): Html {
  const { title, section, feed } = page;
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · payercrawl</title>
  <link rel="stylesheet" href="/style.css">
  <link rel="icon" href="/icon.svg">
  ${feed && html`<link rel="alternate" type="application/atom+xml" title="These changes" href="${feed}">`}
</head>
<body>
  <header class="top">
    <a class="skip" href="#content">Skip to content</a>
    <div class="bar">
      <a class="brand" href="/"><img src="/icon.svg" alt="" width="24" height="24"><span>payercrawl</span></a>
      <nav aria-label="Main">${SECTIONS.map(([path, name]) => html`<a href="${path}" ${path === section && html`aria-current="page"`}>${name}</a>`)}</nav>
      ${
        ask.url.pathname !== '/search' &&
        html`<form role="search" action="/search"><input type="search" name="q" aria-label="Search words or a code" placeholder="Search words or a code"></form>`
      }
    </div>
    ${ask.reader.isPractice && html`<p class="practice">Demo data. Every policy here is invented.</p>`}
  </header>
  <main id="content">${content}</main>
  <footer>
    <p>Read from payers' published documents by a program. Check the source before you bill. Times are in UTC.</p>
    <a href="/api/openapi.json">JSON API</a>
  </footer>
</body>
</html>`;
}
