import { readMoment } from '@payercrawl/formats/times';
import { converted } from './values.js';

const EXPECTED = 'give a date such as 2026-03-01, an ISO time, or a duration such as 7d';

export const startOfMoment = converted((text) => readMoment(text, 'start'), EXPECTED);
export const endOfMoment = converted((text) => readMoment(text, 'end'), EXPECTED);
