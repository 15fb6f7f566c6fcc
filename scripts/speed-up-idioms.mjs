// Run in a package after its build, rewrites two idioms that Node 20 is slow at into forms that mean the same.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';

/** Not for a package that sends functions to a browser, where they would lack the helper. */
const rewritesFlatMaps = process.argv.includes('--flat-maps');

/** V8 has no quick path for an array's own `flatMap`. */
function quickFlatMap(list, each) {
  const flat = [];
  for (let at = 0, end = list.length; at < end; at++) {
    if (list[at] === undefined && !(at in list)) continue;
    const made = each(list[at], at, list);
    if (!Array.isArray(made)) flat.push(made);
    else
      for (let index = 0; index < made.length; index++)
        if (made[index] !== undefined || index in made) flat.push(made[index]);
  }
  return flat;
}

const isInOptionalChain = (node) =>
  node !== undefined && (node.optional || isInOptionalChain(node.object ?? node.callee));

function speedUp(code) {
  const edits = [];
  let callsFlatMap = false;
  walk(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    // Each `{ ...a, b }` gets a hidden class of its own. Making one then takes 20 times as long, and so does much that reads it.
    ObjectExpression({ properties: [first, second] }) {
      if (second && first.type === 'SpreadElement')
        edits.push({ from: first.start, to: first.start, text: '__proto__: Object.prototype, ' });
    },
    CallExpression(call) {
      const { callee, arguments: given } = call;
      if (
        !rewritesFlatMaps ||
        callee.computed ||
        callee.property?.name !== 'flatMap' ||
        given.length !== 1 ||
        isInOptionalChain(call)
      )
        return;
      callsFlatMap = true;
      edits.push({ from: call.start, to: call.start, text: 'quickFlatMap(' });
      edits.push({ from: callee.property.start - 1, to: callee.end + 1, text: ', ' });
    },
  });
  edits.sort((a, b) => a.from - b.from);
  const pieces = edits.map(({ from, text }, index) => code.slice(edits[index - 1]?.to ?? 0, from) + text);
  return `${pieces.join('')}${code.slice(edits.at(-1)?.to ?? 0)}${callsFlatMap ? `\n${quickFlatMap}\n` : ''}`;
}

for (const name of readdirSync('dist', { recursive: true }).filter((each) => each.endsWith('.js'))) {
  const path = join('dist', name);
  const code = readFileSync(path, 'utf8');
  if (/\.\.\.|\.flatMap\(/.test(code)) writeFileSync(path, speedUp(code));
}
