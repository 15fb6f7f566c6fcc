export { checkMarkup, parseTree } from './html/parse-tree.js';
