export { comparePolicies } from './compare-policies.js';
export { editedLines } from './edited-lines.js';
export { type RedlinePart, redline, type SectionRedline } from './redline.js';
