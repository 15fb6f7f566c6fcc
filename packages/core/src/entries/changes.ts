export { comparePolicies } from '../history/changes/compare-policies.js';
export { criteriaWarnings, leftOutByCriteria } from '../history/changes/criteria-only.js';
export { editedLines } from '../history/changes/edited-lines.js';
export { type RedlinePart, redline, type SectionRedline } from '../history/changes/redline.js';
