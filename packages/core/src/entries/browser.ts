export { findBrowser } from '../browser/find-browser.js';
export { checkBrowser } from '../browser/single-page.js';
