import type { Policy } from '@payercrawl/core';
import type { Row } from './answer.js';
import { ancestorsOf, type Passage, passagesOf } from './passages.js';
import { diagnosisStems, drugNamer, stemsOf } from './subject-words.js';

/** What the criteria are wanted for, in the words of the code tables. */
export interface Subject {
  procedure: Pick<Row, 'code' | 'description' | 'coverage' | 'topic'>;
  /** The diagnosis's description. */
  diagnosis: string | null;
}

/** A passage says what it is about at its start. */
const OPENING_LENGTH = 300;
const NEAR_BEST = 0.75;
const EXAMPLES = /[([](?:e\.g\.|i\.e\.|such as|for example)[^\]]*?[)\]]|\bNote:.*/gi;
const VERDICT =
  /medically (?:necessary|appropriate)|\b(?:un)?proven\b|covered|reasonable and necessary|investigational|experimental|cosmetic|reconstructive|\bapprove/i;
const NAMES_NO_SUBJECT = /^Group \d+$|\bcodes?\b|^(?:un)?proven$/i;
const FOR_EVERY_USE = /\bpreferred products?\b|\bgeneral (?:requirements|criteria)\b/i;

const openingOf = ({ text }: Passage) => text.replace(EXAMPLES, '').slice(0, OPENING_LENGTH);
const statesVerdict = (passage: Passage) => [...ancestorsOf(passage), passage].some(({ text }) => VERDICT.test(text));
const isList = ({ kind, lines, ownLines }: Passage) => kind !== 'heading' && lines.length > ownLines;

/** The passages of a policy's criteria that are about this drug, service or diagnosis, the most telling first. */
export function findCriteria(policy: Policy, { procedure, diagnosis }: Subject): Passage[] {
  const all = passagesOf(policy.sections.filter(({ role }) => role === 'criteria'));
  const names = drugNamer(policy, procedure);
  const drugOf = (passage: Passage) => {
    for (const each of names ? [...ancestorsOf(passage), passage] : []) {
      const named = names?.(openingOf(each));
      if (named && named.ours !== named.others) return named.ours ? 'ours' : 'other';
    }
    return null;
  };
  const passages = all.filter((passage) => drugOf(passage) !== 'other');
  const ofDrug = passages.filter((passage) => passage.kind !== 'heading' && names?.(openingOf(passage)).ours);

  const ofDiagnosis = diagnosis ? bestMatches(passages, diagnosisStems(diagnosis)) : [];
  const topic = NAMES_NO_SUBJECT.test(procedure.topic ?? '') ? '' : (procedure.topic ?? '');
  const serviceStems = stemsOf(`${procedure.description ?? ''} ${topic}`);
  if (names && ofDiagnosis.length > 0) {
    const isGeneral = (passage: Passage) => FOR_EVERY_USE.test(`${passage.section.heading} ${openingOf(passage)}`);
    return outermost([
      ...ofDiagnosis,
      ...passages.filter((each) => each.depth === 0 && isList(each) && isGeneral(each)),
    ]);
  }
  const ofService = names
    ? [...ofDrug, ...passages.filter((each) => each.kind !== 'heading' && drugOf(each) === 'ours')].filter(
        statesVerdict,
      )
    : bestMatches(passages, serviceStems);
  const found = [...ofService, ...ofDiagnosis];
  if (found.length > 0) return outermost(found.flatMap((passage) => withVerdictBelow(passage, all)));
  const leading = passages.filter(({ kind, depth }) => kind !== 'heading' && depth === 0);
  return leading.some(statesVerdict) ? leading.filter(statesVerdict) : leading;
}

/** The passages that have the most of these words, where a word counts for more the fewer have it. */
function bestMatches(passages: Passage[], wanted: Set<string>): Passage[] {
  const stems = passages.map((passage) => stemsOf(openingOf(passage)));
  const weights = [...wanted].map((stem) => {
    const count = stems.filter((each) => each.has(stem)).length;
    return { stem, weight: Math.log(2 + passages.length / (count + 2)) };
  });
  const scored = passages.map((passage, index) => {
    const score = weights.reduce((sum, { stem, weight }) => sum + (stems[index]?.has(stem) ? weight : 0), 0);
    // A word in passing, deep in the criteria of something else, says less than the same word in a lead-in.
    const standing = (statesVerdict(passage) ? 1 : 0.7) * 0.85 ** Math.max(0, passage.depth - 1);
    const isLeading = passage.kind === 'heading' || passage.depth === 0 || isList(passage);
    return { passage, score: score * standing * (isLeading ? 1 : 0.85) };
  });
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  const near = scored.filter(({ score }) => score > 0 && score >= best * NEAR_BEST).sort((a, b) => b.score - a.score);
  // A heading with no text of its own stands for its subsections.
  return near.flatMap(({ passage }) =>
    passage.kind === 'heading' && passage.lines.length === 1
      ? passages.filter((each) => each.kind === 'heading' && each.parent === passage)
      : passage,
  );
}

/** A table of codes can stand above the sentence that rules on them. */
function withVerdictBelow(passage: Passage, all: Passage[]): Passage[] {
  if (passage.kind !== 'row') return [passage];
  const next = all.slice(all.indexOf(passage)).find(({ kind }) => kind !== 'row');
  const isVerdict = next?.kind === 'paragraph' && next.section === passage.section && VERDICT.test(next.text);
  return isVerdict && !statesVerdict(passage) ? [passage, next] : [passage];
}

/** Leaves out those that another holds. */
function outermost(passages: Passage[]): Passage[] {
  const all = new Set(passages);
  return [...all].filter(
    (each) => !ancestorsOf(each).some((above) => all.has(above) && above.section === each.section),
  );
}
