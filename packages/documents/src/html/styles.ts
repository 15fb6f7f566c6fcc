import { compile } from 'css-select';
import { type AnyNode, type Element, isTag } from 'domhandler';
import { elementsOf, hasAttributes, wordsOf } from './elements.js';

/** Lower-case properties and their values. */
export type Style = Readonly<Record<string, string | undefined>>;

interface StyleRule {
  matches(element: Element): boolean;
  declarations: string;
  rank: number;
}

const NO_STYLE: Style = {};
const BEARS_ON_READING =
  /display|visibility|opacity|text-decoration|vertical-align|font-size|color|background|position/;
const MOST_MATCHES = 1_000_000;

const styles = new WeakMap<Element, Style>();

function parseStyle(declarations: string): Style {
  const entries = declarations.split(';').flatMap((declaration) => {
    const [name = '', value = ''] = declaration.toLowerCase().split(':', 2);
    const isImportant = value.includes('!important');
    const property = name.trim().replace('text-decoration-line', 'text-decoration');
    return value ? { property, value: value.replace('!important', '').trim(), isImportant } : [];
  });
  entries.sort((a, b) => Number(a.isImportant) - Number(b.isImportant));
  return Object.fromEntries(entries.map(({ property, value }) => [property, value]));
}

/** What an element's `style` and, after `applyStyleSheets`, its page's own sheets declare. Nothing is inherited. */
export function styleOf(element: Element): Style {
  const { style } = element.attribs;
  const known = styles.get(element);
  if (known || !style) return known ?? NO_STYLE;
  const parsed = parseStyle(style);
  styles.set(element, parsed);
  return parsed;
}

/** Whether nothing but its name says how the element looks. */
export const isBare = (element: Element) => !hasAttributes(element) && !styles.has(element);

/** A sheet's selectors and declarations. Those under an at-rule hold only on some devices, and are left out. */
function* rulesOf(sheet: string): Generator<[selectors: string, declarations: string]> {
  const css = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, '');
  const open: string[] = [];
  let from = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const text = css.slice(from, index);
    from = index + 1;
    if (brace === '{') {
      open.push(text.slice(text.lastIndexOf(';') + 1).trim());
      continue;
    }
    const selectors = open.pop() ?? '@';
    const holds = open.length < 3 && open.every((outer) => /^@media (?:only )?(?:screen|all)$/i.test(outer));
    if (holds && !selectors.startsWith('@') && BEARS_ON_READING.test(text.toLowerCase())) yield [selectors, text];
  }
}

/** Each rule under the id, class or tag that its subject must have. */
function indexRules(sheets: readonly Element[]): Map<string, StyleRule[]> {
  const index = new Map<string, StyleRule[]>();
  let order = 0;
  for (const [selectors, declarations] of sheets.flatMap((sheet) => [...rulesOf(wordsOf(sheet))])) {
    for (const selector of selectors.split(',').map((part) => part.trim())) {
      // States and generated content are not what the page shows on opening.
      if (!/^[\w\s.#>[\]="'-]{1,200}$/.test(selector) || selector.split(/[\s>]+/).length > 5) continue;
      const subject = (selector.split(/[\s>]+/).at(-1) ?? '').replace(/\[.*/, '');
      const key = /[.#][\w-]+/.exec(subject)?.[0] ?? subject.toLowerCase();
      const count = (pattern: RegExp) => selector.match(pattern)?.length ?? 0;
      const specificity = count(/#/g) * 1e4 + count(/[.[]/g) * 100 + count(/(?:^|[\s>])[a-z]/gi);
      try {
        const rules = index.get(key) ?? [];
        rules.push({ matches: compile<AnyNode, Element>(selector), declarations, rank: specificity * 1e7 + order++ });
        index.set(key, rules);
      } catch {
        // A browser skips a selector that it cannot parse, too.
      }
    }
  }
  return index;
}

/** Makes `styleOf` follow the page's `<style>` elements. Linked sheets are not at hand. */
export function applyStyleSheets(root: AnyNode): void {
  const elements = elementsOf(root);
  const isScreenSheet = ({ name, attribs, parent }: Element) =>
    name === 'style' && /^(?:|all|screen)$/i.test(attribs.media ?? '') && parent !== null && isTag(parent);
  const index = indexRules(elements.filter(isScreenSheet));
  let matches = 0;
  for (const element of index.size > 0 ? elements : []) {
    const { id, class: classes = '', style = '' } = element.attribs;
    const keys = ['', element.name, `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)];
    const candidates = keys.flatMap((key) => index.get(key) ?? []);
    matches += candidates.length;
    if (matches > MOST_MATCHES) return;
    const rules = candidates.filter((rule) => rule.matches(element)).sort((a, b) => a.rank - b.rank);
    if (rules.length > 0) styles.set(element, parseStyle([...rules.map((rule) => rule.declarations), style].join(';')));
  }
}
