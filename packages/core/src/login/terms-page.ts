import type { CheerioAPI } from 'cheerio';
import { BUTTON, FIELD, PAGE } from './wording.js';

export const HIDDEN = `[hidden], dialog:not([open]), [aria-hidden=true], [style*="display:none" i], [style*="display: none" i],
  :is(div, section, aside):is([role=dialog], .modal)`;
const BESIDE = `script, style, template, nav, footer, body > header, [role=navigation], [role=search],
  :is(div, section, aside):is([id*=cookie i], [class*=cookie i], [id*=onetrust i])`;
const BUTTONS = 'button, [onclick], [role=button], input:is([type=submit], [type=button], [type=image])';
const OPENS_DIALOG = /\.showModal\(|\.modal\(["']show/;

/** Spares most pages the parse. */
export function mayShowTerms(html: string): boolean {
  const openings = (tag: RegExp, most: number) => Array.from(html.matchAll(tag), ({ index }) => index).slice(0, most);
  const main = openings(/<h1[\s>]/gi, 3);
  const headings = main.length > 0 ? main : openings(/<h[23][\s>]/gi, 6);
  const isHeaded = [...openings(/<title[\s>]/gi, 1), ...headings].some((at) =>
    PAGE.terms.test(html.slice(at, at + 400)),
  );
  return isHeaded || /<dialog[^<>]*\sopen/i.test(html) || OPENS_DIALOG.test(html);
}

/**
 * The text of the terms that a served page asks to have accepted. Ordinary pages carry terms too, in a footer or a
 * closed dialog. So they must head the page or a dialog that opens by itself, unless the page `isDetour`: known not to
 * be the one that was wanted. It alters `$`.
 */
export function termsIn($: CheerioAPI, isDetour: boolean): string | undefined {
  const textOf = (element: Parameters<CheerioAPI>[0]) => $(element).text().replace(/\s+/g, ' ').trim();
  const dialog = $(opensDialogAtOnce($) ? 'dialog, [role=dialog], .modal' : 'dialog[open]')
    .filter((_, box) => $(box).find('form[method=post i]').length > 0 && PAGE.terms.test(textOf(box)))
    .first();
  const part = dialog.length > 0 ? dialog : $('body');
  part.find(`${BESIDE}, ${HIDDEN}`).remove();
  if (part.find('input[type=password]').length > 0) return undefined;
  const headings = [$('title').first(), ...$('h1, h2, h3').slice(0, $('h1').length > 0 ? 1 : 2)].map(textOf);
  const isHeaded = dialog.length > 0 || headings.some((heading) => PAGE.terms.test(heading));
  part.find('p, div, li, br, tr, h1, h2, h3, h4').after('\n');
  part.find('a, button, td, label').after(' ');
  const lines = part.text().split('\n');
  const text = lines.flatMap((line) => line.replace(/\s+/g, ' ').trim() || []).join('\n');
  if (!isHeaded && !(isDetour && PAGE.terms.test(text))) return undefined;

  const labelsOf = (selector: string) =>
    [...part.find(selector)].map((each) => textOf(each) || each.attribs.value || each.attribs.alt || '');
  const accepts = labelsOf(`${BUTTONS}, a`).some((label) => BUTTON.accept.test(label) && !/cookies/i.test(label));
  const boxes = [...part.find('input[type=checkbox], input[type=radio]')];
  const hasBox = boxes.some((box) => FIELD.agreement.test(textOf($(box).parent()).slice(0, 200)));
  const leadsOn = labelsOf(`${BUTTONS}, a`).some(
    (label) => BUTTON.yes.test(label) || /^(continue|proceed)\b/i.test(label),
  );
  const hasButton = labelsOf(BUTTONS).some((label) => !BUTTON.aside.test(label) && !/print|menu/i.test(label));
  const binds = (leadsOn && isHeaded && PAGE.binding.test(text)) || (isHeaded && isDetour && (hasButton || leadsOn));
  return accepts || hasBox || binds ? text : undefined;
}

/** As the page loads, and not in a function that a click calls. */
function opensDialogAtOnce($: CheerioAPI): boolean {
  return [...$('script')].some((script) => {
    const code = $(script).text();
    const before = code.slice(0, Math.max(0, code.search(OPENS_DIALOG)));
    const isAtLoad =
      !/function|=>/.test(before) || (/load|ready|\$\(\s*(function|\()/i.test(before) && !/click/i.test(before));
    return OPENS_DIALOG.test(code) && isAtLoad;
  });
}
