import { z } from '@payercrawl/core';
import {
  type CoverageAnswers,
  type Paging,
  type PolicyFilter,
  QuestionError,
  type TypedQuestion,
} from '@payercrawl/store';
import { type Ask, badParameter } from './request.js';

export const questionParameters = {
  diagnosis: z.string().optional().describe('An ICD-10-CM code.'),
  on: z.string().optional().describe('The date of service. Default: today.'),
};

export function askCoverage(ask: Ask, question: TypedQuestion, options: PolicyFilter & Paging): CoverageAnswers {
  try {
    return ask.queries.coverage(question, options);
  } catch (error) {
    throw error instanceof QuestionError ? badParameter(error.part, error.message) : error;
  }
}
