// Zod is bundled here, and the other packages take it from here, so that a process loads it as one module.
export { z } from 'zod';
export { readCodeList } from './codes/read-code-list.js';
export { citedAppendices, citedDefinitions, type Definition, definitionSchema } from './criteria/cited.js';
export { type Clause, type Criterion, criterionSchema, ruleWords } from './criteria/criterion.js';
export { criteriaElsewhere, type Referral, referralSchema } from './criteria/elsewhere.js';
export { readClauses, readCriteria } from './criteria/read-criteria.js';
export { statesNamedIn } from './fields/states.js';
export { type Layout, layoutsSchema } from './layout.js';
export { NotAPolicyError } from './not-a-policy-error.js';
export { GENERIC_HTML } from './outline/page-body.js';
export { readPolicy } from './read-policy.js';
export {
  DATE_FIELDS,
  type DateField,
  type Listing,
  POLICY_KINDS,
  type PolicyFields,
  type PolicyKind,
} from './read-result.js';
