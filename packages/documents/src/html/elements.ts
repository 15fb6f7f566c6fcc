import { type AnyNode, type Element, hasChildren, isTag, isText } from 'domhandler';

function nodesOf(root: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (!hasChildren(node) || (node !== root && isTag(node) && /^(?:script|template)$/.test(node.name))) continue;
    for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as AnyNode);
  }
  return nodes;
}

/** A node, if it is an element, and the elements within it, in the order of the page. */
export const elementsOf = (root: AnyNode): Element[] => nodesOf(root).filter(isTag);

/** All the text within a node, on one line. */
export function wordsOf(root: AnyNode): string {
  const pieces = nodesOf(root).map((node) => (isText(node) ? node.data : isTag(node) && node.name === 'br' ? ' ' : ''));
  return pieces.join('').replace(/\s+/g, ' ').trim();
}

/** The nearest of an element and its ancestors that passes the test. */
export function closest(element: Element, test: (element: Element) => boolean): Element | undefined {
  for (let node: AnyNode | null = element; node && isTag(node); node = node.parent) if (test(node)) return node;
  return undefined;
}

/** The element before or after this one. */
export function sibling(element: Element, side: 'prev' | 'next'): Element | undefined {
  for (let node = element[side]; node; node = node[side]) if (isTag(node)) return node;
  return undefined;
}

export const isHeading = ({ name }: Element) => /^h[1-6]$/.test(name);

/** An element's classes and id, which often tell what it is for. */
export const namesOf = ({ attribs }: Element) => `${attribs.class ?? ''} ${attribs.id ?? ''}`;

const isFurniture = (element: Element) =>
  /^(?:nav|header|footer|dialog)$/.test(element.name) ||
  /^(?:navigation|banner|contentinfo|search|menu|(?:alert)?dialog)$/.test(element.attribs.role ?? '') ||
  (!/^(?:html|body)$/.test(element.name) && /modal|cookie|drawer/i.test(namesOf(element)));

/** Whether an element belongs to the site's menus and dialogs. */
export const isInFurniture = (element: Element) => closest(element, isFurniture) !== undefined;

export function hasAttributes({ attribs }: Element): boolean {
  for (const _ in attribs) return true;
  return false;
}
