import { Parser } from 'htmlparser2';

const UNSEEN_TAGS = new Set(['script', 'style', 'template', 'title', 'xml']);
const INLINE_TAGS = new Set('a abbr b big code em font i kbd mark samp small span strong tt u wbr'.split(' '));
const CELL_TAGS = new Set(['td', 'th']);
const ZERO = String.raw`0(?:\.0+)?(?:[a-z]+|%)?\s*(?:[;!]|$)`;
const HIDING = new RegExp(String.raw`(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden|opacity\s*:\s*${ZERO})`);
const NO_HEIGHT = new RegExp(String.raw`(?:^|[;\s])(?:max-)?height\s*:\s*${ZERO}`);

/** The text that a reader of an HTML message sees: blocks on their own lines, and tabs between cells. */
export function visibleText(html: string): string {
  const rules = styleRules(html);
  const open: { hidden: boolean; tiny: boolean }[] = [];
  let text = '';
  const separate = (tag: string) => {
    if (!INLINE_TAGS.has(tag) && !open.at(-1)?.hidden) text += CELL_TAGS.has(tag) ? '\t' : '\n';
  };
  new Parser({
    onopentag(tag, { class: classes = '', id, style: inline = '', hidden }) {
      const selectors = [...classes.split(/\s+/).map((name) => `.${name}`), `#${id ?? ''}`];
      const sheet = selectors.flatMap((selector) => [rules.get(selector), rules.get(tag + selector)]);
      const style = [...sheet, inline].join(';').toLowerCase();
      const parent = open.at(-1);
      const collapsed = NO_HEIGHT.test(style) && /overflow\s*:\s*hidden/.test(style);
      // Mail templates zero the font of a wrapper, and set it again inside.
      const fontSize = [...style.matchAll(/font-size\s*:\s*([\d.]+)(px)?/g)].at(-1);
      open.push({
        hidden: parent?.hidden || hidden !== undefined || UNSEEN_TAGS.has(tag) || HIDING.test(style) || collapsed,
        tiny: fontSize ? Number(fontSize[1]) <= (fontSize[2] ? 1 : 0) : (parent?.tiny ?? false),
      });
      separate(tag);
    },
    ontext(chunk) {
      if (!open.at(-1)?.hidden && !open.at(-1)?.tiny) text += chunk.replace(/[ \t\r\n]+/g, ' ');
    },
    onclosetag(tag) {
      separate(tag);
      open.pop();
    },
  }).end(html);
  return text;
}

/** Declarations by selector. Rules inside `@media` hold for some screens only, and are left out. */
function styleRules(html: string): Map<string, string> {
  const rules = new Map<string, string>();
  for (const [, sheet = ''] of html.matchAll(/<style\b[^<>]*>([^<]*(?:<!--[^<]*)?)/gi)) {
    let depth = 0;
    let selectors: string[] = [];
    for (const [, part = '', brace] of sheet.replace(/\/\*.*?\*\/|<!--|-->/gs, '').matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{' && depth++ === 0) selectors = part.split(',').map((selector) => selector.trim());
      if (brace !== '}' || depth === 0 || --depth > 0) continue;
      for (const selector of selectors) rules.set(selector, `${rules.get(selector) ?? ''};${part}`);
    }
  }
  return rules;
}
