import type { Element } from 'domhandler';
import { elementsOf, isInFurniture, wordsOf } from './elements.js';
import { isCollapsed, isInvisible, isShadow, isWatermark } from './hidden-elements.js';
import { Panels } from './panels.js';
import { applyStyleSheets, isBare } from './styles.js';
import { isStruck } from './text-effects.js';

const POLICY_WORDING = /medically necessary|\bcovered\b|\bcriteria\b|investigational|\b[A-Z\d]\d{3}[\dFTU]\b/i;

/** Decides which of a page's elements a person sees, and keeps account of what is left out. */
export class PageView {
  readonly panels: Panels;
  readonly watermarks = new Set<string>();
  readonly #hasLinkedSheet: boolean;
  #hasStruckText = false;
  #hidesPolicy = false;

  constructor(root: Element) {
    applyStyleSheets(root);
    const elements = elementsOf(root);
    this.panels = new Panels(elements);
    this.#hasLinkedSheet = elements.some(
      ({ name, attribs }) => name === 'link' && /stylesheet/i.test(attribs.rel ?? ''),
    );
  }

  omits(element: Element): boolean {
    if (/^(?:html|head|body|main|script|style)$/.test(element.name)) return false;
    if (this.panels.spent.has(element)) return true;
    if (isStruck(element)) {
      this.#hasStruckText ||= wordsOf(element) !== '';
      return true;
    }
    if (isBare(element)) return false;
    if (isCollapsed(element) && !this.panels.opens(element) && !wrapsThePage(element)) {
      // A script that is not at hand may show it after all.
      this.#hidesPolicy ||= POLICY_WORDING.test(wordsOf(element)) && !isInFurniture(element);
      return true;
    }
    if (!isWatermark(element)) return isInvisible(element, this.#hasLinkedSheet) || isShadow(element);
    if (wordsOf(element)) this.watermarks.add(wordsOf(element));
    return true;
  }

  get warnings(): string[] {
    return [
      ...(this.#hasStruckText ? ['Struck-out text was left out.'] : []),
      ...(this.#hidesPolicy
        ? ['The page hides text that reads like policy, with no control to show it. It was left out.']
        : []),
    ];
  }
}

/** Some sites hide everything until their scripts have run. */
const wrapsThePage = (element: Element) =>
  elementsOf(element).some(({ name }) => name === 'main' || name === 'h1') && !isInFurniture(element);
