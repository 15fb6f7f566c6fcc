export { findBrowser } from './find-browser.js';
export { checkBrowser } from './single-page.js';
