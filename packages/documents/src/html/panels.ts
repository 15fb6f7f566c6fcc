import { type Element, isTag } from 'domhandler';
import { closest, elementsOf, hasAttributes, isHeading, isInFurniture, namesOf, sibling, wordsOf } from './elements.js';

const PANEL_NAME = /collaps|accordion|tab-?(?:pane|content|body)|panel|expand|toggle|\bmore\b|print-block/i;
const PLAIN_CONTROL = /^\W*(?:show|hide|expand|collapse|toggle|open|close|(?:read|see|view) (?:more|all)|more|menu)\b/i;
const LONGEST_LABEL = 150;

const toggleOf = ({ attribs }: Element) => attribs['data-toggle'] ?? attribs['data-bs-toggle'];
const isTabStrip = (element: Element) =>
  element.attribs.role === 'tablist' || /(?:^|[\s_-])tabs?(?:[\s_-]|$)|tablist/i.test(namesOf(element));
const isControl = (element: Element) =>
  element.name === 'button' ||
  ['aria-expanded', 'onclick'].some((name) => name in element.attribs) ||
  !!toggleOf(element);

/** The ids that an element's attributes or inline script point to. */
function targetsOf({ attribs }: Element): string[] {
  const selector = attribs['data-bs-target'] ?? attribs['data-target'] ?? attribs['data-tab'] ?? '';
  return [
    ...(attribs['aria-controls']?.split(/\s+/) ?? []),
    selector.replace('#', ''),
    attribs.href?.startsWith('#') ? attribs.href.slice(1) : '',
    ...(`${attribs.onclick ?? ''} ${attribs.href?.startsWith('javascript:') ? attribs.href : ''}`.match(
      /(?<=['"]#?)[\w-]+(?=['"])/g,
    ) ?? []),
  ].filter(Boolean);
}

/** A page's tabs and accordions: which parts a click opens, and what each is called. */
export class Panels {
  /** Each panel's label, where that is not a heading already. */
  readonly labels = new Map<Element, string>();
  /** The controls whose words have become labels. */
  readonly spent = new Set<Element>();
  readonly #opened = new Set<Element>();

  constructor(elements: readonly Element[]) {
    const byId = new Map(elements.filter(({ attribs }) => attribs.id).map((element) => [element.attribs.id, element]));
    for (const element of elements) {
      const targets = hasAttributes(element) ? targetsOf(element).flatMap((id) => byId.get(id) ?? []) : [];
      for (const target of targets) this.#opened.add(target);
      const [panel] = targets;
      if (panel && this.#names(element, panel)) this.#label(panel, element);
      if (element.name === 'summary' && element.parent) this.#label(element.parent as Element, element);
    }
    const tabs = elements.filter(({ attribs }) => attribs.role === 'tab');
    const panels = elements.filter(({ attribs }) => attribs.role === 'tabpanel');
    for (const [index, panel] of panels.entries()) {
      const tab = byId.get(panel.attribs['aria-labelledby'] ?? '') ?? (tabs.length === panels.length && tabs[index]);
      if (tab) this.#label(panel, tab);
      else if (panel.attribs['aria-label']) this.labels.set(panel, panel.attribs['aria-label']);
    }
  }

  /** Whether a person can open this collapsed element. */
  opens(element: Element): boolean {
    const { name, attribs } = element;
    if (this.#opened.has(element) || attribs.role === 'tabpanel' || attribs.hidden === 'until-found') return true;
    if (PANEL_NAME.test(namesOf(element))) return true;
    const before = sibling(element, 'prev');
    if (!before || !/^(?:div|section|dd|table|tbody|ul|ol)$/.test(name)) return false;
    if (elementsOf(before).some(isControl) || PANEL_NAME.test(namesOf(before))) return true;
    // A heading over nothing else is there to be clicked.
    const after = sibling(element, 'next');
    return isHeading(before) && (!after || isHeading(after));
  }

  #names(control: Element, panel: Element): boolean {
    const isTab = control.attribs.role === 'tab' || /^(?:tab|pill)$/.test(toggleOf(control) ?? '');
    if (isTab) return true;
    if (!/^(?:div|section|article)$/.test(panel.name) || isInFurniture(control)) return false;
    const holder = control.parent as Element;
    const around = holder.name === 'li' ? [holder.parent, holder.parent?.parent] : [holder];
    const isInStrip = around.some((outer) => outer && isTag(outer) && isTabStrip(outer));
    return isInStrip || (isControl(control) && !PLAIN_CONTROL.test(wordsOf(control)));
  }

  #label(panel: Element, control: Element): void {
    if (this.labels.has(panel) || closest(panel, (outer) => outer === control)) return;
    const words = wordsOf(control);
    const isHeaded = closest(control, isHeading) !== undefined || elementsOf(control).some(isHeading);
    if (!words || words.length > LONGEST_LABEL || (isHeaded && control.attribs.role !== 'tab')) return;
    this.labels.set(panel, words);
    this.spent.add(control);
  }
}
