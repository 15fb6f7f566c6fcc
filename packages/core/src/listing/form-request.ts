import type { CheerioAPI } from 'cheerio';
import { type PageAddress, resolveLink } from '../net/page-address.js';
import { encodeText, encodingNamed, percentEncode } from '../net/page-encoding.js';
import type { PageNode } from '../payer/page-nodes.js';
import type { FormSubmission, PageRequest } from '../payer/routes.js';
import { sha256 } from '../record/sha256.js';
import { type FormEntry, formEntries, formsOf, isDisabledControl, submits } from './form-entries.js';
import { entriesOf, FORM_TYPE } from './sending.js';

export interface FilledForm {
  form: PageNode;
  controls: PageNode[];
  submitter?: PageNode;
  fields?: FormSubmission['fields'];
  /** In place of the form's own. */
  action?: string;
}

/** Finds the form and the button that a handler means. */
export function chooseForm($: CheerioAPI, { selector, fields = {}, button }: FormSubmission): FilledForm {
  const matched = (css: string) => new Set<PageNode>($(css).toArray());
  const wanted = selector ? matched(selector) : undefined;
  const buttons = button ? matched(button) : undefined;
  const forms = [...formsOf($)].filter(([form]) => !wanted || wanted.has(form));
  const fits = ([, controls]: [PageNode, PageNode[]]) =>
    Object.keys(fields).every((name) => controls.some(({ attribs }) => attribs?.name === name)) &&
    (!buttons || controls.some((control) => buttons.has(control)));
  const [chosen, rival] = forms.length > 1 ? forms.filter(fits) : forms;
  if (forms.length === 0) throw new Error(`submitForm found no form${selector ? ` that matches ${selector}` : ''}`);
  if (!chosen || (rival && !selector)) {
    throw new Error(
      `submitForm cannot tell which of the page's ${forms.length} forms is meant. Give its \`selector\`.`,
    );
  }
  const [form, controls] = chosen;
  const usable = controls.filter((control) => submits(control) && !isDisabledControl(control));
  const submitter = button === false ? undefined : usable.find((control) => !buttons || buttons.has(control));
  if (button && !submitter) throw new Error(`submitForm found no enabled submit button that matches ${button}`);
  return { form, controls, submitter, fields };
}

/** The request that a browser makes of a form. */
export function formRequest(filled: FilledForm, page: PageAddress): PageRequest {
  const { form, controls, submitter, fields = {} } = filled;
  const setting = (name: string) => submitter?.attribs?.[`form${name}`] ?? form.attribs?.[name] ?? '';
  const accepted = form.attribs?.['accept-charset']?.split(/[\s,]+/).map(encodingNamed);
  const encoding = accepted?.find(Boolean) ?? page.encoding;
  const entries = withFields(formEntries(controls, submitter, encoding), fields);
  const action = (filled.action || setting('action')).trim();
  const url = action ? resolveLink(action, page) : page.url;
  if (!/^https?:/.test(url) || !URL.canParse(url)) throw new Error('the form is sent by a script, not to an address');
  const { origin, pathname, search } = new URL(page.url);
  // Sites check these against forgery. Another origin learns only the page's origin.
  const referer = origin + (new URL(url).origin === origin ? pathname + search : '/');
  if (setting('method').toLowerCase() !== 'post') {
    return { url: `${url.split(/[?#]/)[0]}?${urlEncoded(entries, encoding)}`, headers: { referer } };
  }
  const [type, body] = bodyOf(entries, setting('enctype').toLowerCase(), encoding);
  return { url, body, headers: { 'content-type': type, origin, referer } };
}

/** A given value takes the place of the form's own, so that the order stays. */
function withFields(entries: FormEntry[], fields: NonNullable<FormSubmission['fields']>): FormEntry[] {
  const waiting = new Map(Object.entries(fields).map(([name, value]) => [name, entriesOf({ [name]: value ?? [] })]));
  const own = entries.flatMap((entry): FormEntry[] => waiting.get(entry[0])?.splice(0) ?? [entry]);
  return [...own, ...[...waiting.values()].flat()];
}

const withCrLf = (text: string | null) => (text ?? '').replace(/\r\n?|\n/g, '\r\n');

function urlEncoded(entries: FormEntry[], encoding: string): string {
  const escaped = (text: string | null) =>
    percentEncode(encodeText(withCrLf(text), encoding), /[\w*. -]/).replaceAll(' ', '+');
  return entries.map((entry) => entry.map(escaped).join('=')).join('&');
}

function bodyOf(entries: FormEntry[], enctype: string, encoding: string): [type: string, body: string | Buffer] {
  if (enctype === 'text/plain') {
    return [enctype, encodeText(entries.map((entry) => `${entry.map(withCrLf).join('=')}\r\n`).join(''), encoding)];
  }
  if (enctype !== 'multipart/form-data') return [FORM_TYPE, urlEncoded(entries, encoding)];
  // Not random, so that the same submission is known again.
  const boundary = `----payercrawl${sha256(JSON.stringify(entries)).slice(0, 32)}`;
  const parts = entries.map(([name, value]) => {
    const quoted = withCrLf(name).replace(/["\r\n]/g, encodeURIComponent);
    const file = value === null ? '; filename=""\r\nContent-Type: application/octet-stream' : '';
    return `--${boundary}\r\nContent-Disposition: form-data; name="${quoted}"${file}\r\n\r\n${withCrLf(value)}\r\n`;
  });
  return [`${enctype}; boundary=${boundary}`, encodeText(`${parts.join('')}--${boundary}--\r\n`, encoding)];
}
