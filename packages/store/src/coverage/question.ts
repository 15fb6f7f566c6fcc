import type { CodeRange } from '@payercrawl/core';
import { parseDate } from '@payercrawl/core/storage';
import { readTypedCode } from '../queries/typed-code.js';

/** A question as a person typed it. */
export interface TypedQuestion {
  code: string;
  diagnosis?: string;
  /** The date of service. Default: today. */
  on?: string;
}

export interface Question {
  /** What the typed code could be: 450 is a CPT code or a revenue code. */
  codes: [CodeRange, ...CodeRange[]];
  diagnosis: CodeRange | null;
  on: string | null;
}

/** Part of a question cannot be read. The message is fit to show. */
export class QuestionError extends Error {
  override name = 'QuestionError';

  constructor(
    readonly part: keyof TypedQuestion,
    message: string,
  ) {
    super(message);
  }
}

export const isDiagnosis = ({ system }: CodeRange) => system === 'ICD-10-CM';

export function readQuestion(typed: TypedQuestion): Question {
  const readings = readTypedCode(typed.code);
  const [code, ...others] = readings.filter((reading) => !isDiagnosis(reading));
  if (!code) {
    const problem = readings.length > 0 ? 'a diagnosis. Give it beside' : 'not a billing code. Give';
    throw new QuestionError('code', `"${typed.code}" is ${problem} a procedure code, such as 27447 or J1745.`);
  }
  const diagnosis = typed.diagnosis === undefined ? null : readTypedCode(typed.diagnosis).find(isDiagnosis);
  if (diagnosis === undefined)
    throw new QuestionError('diagnosis', `"${typed.diagnosis}" is not an ICD-10-CM code. Give one, such as K50.90.`);
  const on = typed.on === undefined ? null : parseDate(typed.on.trim());
  if (typed.on !== undefined && !on)
    throw new QuestionError('on', `"${typed.on}" is not a date of service. Give one such as 2026-03-01.`);
  return { codes: [code, ...others], diagnosis, on };
}
