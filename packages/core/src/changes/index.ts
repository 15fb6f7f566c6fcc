export { comparePolicies } from './compare-policies.js';
export { criteriaWarnings, leftOutByCriteria } from './criteria-only.js';
export { editedLines } from './edited-lines.js';
export { type RedlinePart, redline, type SectionRedline } from './redline.js';
