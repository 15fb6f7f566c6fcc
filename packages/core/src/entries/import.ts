export { isCrawled } from '../history/parts.js';
export { type FoundFiles, findFiles } from '../import/find-files.js';
export { type ImportedFile, type ImportOptions, type ImportSummary, importFiles } from '../import/import-files.js';
