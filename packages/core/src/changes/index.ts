export { comparePolicies } from './compare-policies.js';
export { type RedlinePart, redline, type SectionRedline } from './redline.js';
