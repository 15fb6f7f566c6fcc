// Run in a package after its build, rewrites `{ ...a, b }` as `{ __proto__: Object.prototype, ...a, b }`, which means
// the same. Node 20 gives each object of the first form a hidden class of its own. Making one then takes 20 times as
// long, and so does much that reads it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';

function withFastSpreads(code) {
  const starts = [];
  walk(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ObjectExpression({ properties: [first, second] }) {
      if (second && first.type === 'SpreadElement') starts.push(first.start);
    },
  });
  starts.sort((a, b) => a - b);
  return [0, ...starts].map((start, index) => code.slice(start, starts[index])).join('__proto__: Object.prototype, ');
}

for (const name of readdirSync('dist', { recursive: true }).filter((each) => each.endsWith('.js'))) {
  const path = join('dist', name);
  const code = readFileSync(path, 'utf8');
  if (code.includes('...')) writeFileSync(path, withFastSpreads(code));
}
