import type { CodeRange } from '@payercrawl/core';
import type { Row } from './answer.js';
import { groupsOf } from './match-rows.js';
import { codesNamedIn, namesCode } from './named-codes.js';
import { isDiagnosis } from './question.js';

/** A table of diagnoses that goes with a procedure's row. */
export interface DiagnosisList {
  rows: Row[];
  /** `number` is only the same group number, and `unsure` means that the policy does not say whose the list is. */
  link: 'stated' | 'number' | 'unsure';
}

const NUMBERED = /^Group \d+$/;
const PROCEDURE_GROUPS = [
  /\bGroups? (\d+(?:(?:,| and| or| &)+ \d+)*):? (?:CPT|HCPCS|procedure)/gi,
  /\b(?:CPT|HCPCS|procedure)(?: codes?)?(?: (?:listed|included))?(?: (?:in|under|from|of))? Groups? (\d+(?:(?:,| and| or| &)+ \d+)*)/gi,
];
/** In "all codes except 12345", naming a code means the opposite. */
const EXCEPTION = /\b(?:except|excluding|other than|not (?:apply|applicable) (?:to|for))\b[^.]*/gi;

const firstLine = ({ note }: Row) => note?.split('\n')[0] ?? '';

/** The lists of diagnoses that go with a row of the code, among all of a policy's rows. */
export function listsFor(procedure: Row, rows: Row[], asked: CodeRange[]): DiagnosisList[] {
  const procedures = rows.filter((row) => !isDiagnosis(row));
  const topics = new Set(procedures.map(({ topic }) => topic));
  const lists = groupsOf(rows.filter(isDiagnosis), (row) => `${row.topic}|${row.coverage}|${firstLine(row)}`).map(
    (list) => ({ list, says: saysWhose(list[0], procedure, procedures, asked) }),
  );
  const open = lists.filter(({ says }) => says !== 'others');
  const hasOwn = open.some(({ list, says }) => says === 'ours' || list[0].topic === procedure.topic);
  const isNamed = (coverage: string) => open.some(({ list, says }) => says === 'ours' && list[0].coverage === coverage);

  const linkOf = ({ topic, coverage }: Row): DiagnosisList['link'] | null => {
    const isNumbered = NUMBERED.test(topic ?? '');
    if (isNumbered && isNamed(coverage)) return topics.size > 1 && topic !== procedure.topic ? null : 'unsure';
    if (topics.size === 1) return 'stated';
    if (topic === procedure.topic) return isNumbered ? 'number' : 'stated';
    // Each table numbers its own groups, so a lone list of refused diagnoses may be for every procedure.
    if (isNumbered && (!hasOwn || coverage === 'not-covered')) return 'unsure';
    if (topics.has(topic)) return null;
    return topic === null ? 'stated' : hasOwn && !isNumbered ? null : 'unsure';
  };
  return open.flatMap(({ list, says }) => {
    const link = says === 'ours' ? 'stated' : linkOf(list[0]);
    return link ? { rows: list, link } : [];
  });
}

/** Whether the words above a list say which procedures it is for. */
function saysWhose(first: Row, procedure: Row, procedures: Row[], asked: CodeRange[]): 'ours' | 'others' | null {
  if (!first.topic && !first.note) return null;
  const words = `${first.topic ?? ''}\n${first.note ?? ''}`;
  if (namesCode(words.match(EXCEPTION)?.join() ?? '', asked)) return 'others';
  const stated = words.replace(EXCEPTION, '');
  if (namesCode(stated, asked)) return 'ours';
  if (codesNamedIn(stated).length > 0) return 'others';
  const groups = PROCEDURE_GROUPS.flatMap((pattern) => [...stated.matchAll(pattern)]).flatMap(
    ([, numbers = '']) => numbers.match(/\d+/g) ?? [],
  );
  if (groups.length > 0) return groups.some((number) => procedure.topic === `Group ${number}`) ? 'ours' : 'others';
  // One lead-in above some procedures and some diagnoses makes them a group within their topic.
  const leadIn = first.coverage === 'covered' && firstLine(first);
  const isUnder = (row: Row) => row.topic === first.topic && row.coverage === 'covered' && firstLine(row) === leadIn;
  return leadIn && !isUnder(procedure) && procedures.some(isUnder) ? 'others' : null;
}
