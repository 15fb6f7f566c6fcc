export { type CodeQuery, type CodeSource, type CodeWatch, TwoFactorError } from './code-source.js';
