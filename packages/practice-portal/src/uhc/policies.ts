import { COMMERCIAL_POLICIES } from './commercial-policies.js';
import { GOVERNMENT_POLICIES } from './government-policies.js';
import { REIMBURSEMENT_POLICIES } from './reimbursement-policies.js';

/** Every policy on the UnitedHealthcare stand-in. */
export const UHC_POLICIES = [...COMMERCIAL_POLICIES, ...GOVERNMENT_POLICIES, ...REIMBURSEMENT_POLICIES];
