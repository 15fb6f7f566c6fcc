import type { NewChange, PolicyState, PolicyVersion } from '../record/catalog.js';
import type { Change } from '../record/change.js';
import { comparePolicies, noDifferences } from './changes/compare-policies.js';
import type { Placement } from './place-edition.js';

type Outline = Pick<PolicyVersion, 'version' | 'contentHash' | 'source'>[];
type Row = Change['codesAdded'][number];

const CODE_LISTS = ['codesAdded', 'codesRemoved', 'coverageChanged'] as const;
type CodeList = (typeof CODE_LISTS)[number];
const SHOWN_CODES = 10;

/** What to tell people of a placement, if anything. `stillPrinted` are codes that only the record has lost. */
export function changeFor(
  state: PolicyState | null,
  { versions, previous }: Placement,
  { outline, stillPrinted }: { outline: () => Outline; stillPrinted: string[] },
): NewChange | undefined {
  const latest = versions.at(-1);
  const toVersion = latest?.version ?? (state as PolicyState).version;
  if (!state?.announcedVersion) return { kind: 'created', fromVersion: null, toVersion, ...noDifferences() };
  if (!previous || !latest || latest.source.quiet)
    return state.retiredAt
      ? { kind: 'reinstated', fromVersion: state.version, toVersion, ...noDifferences() }
      : undefined;
  const change = update(previous, latest, outline());
  // A new doubt about the codes may be why some are missing.
  const isNewDoubt = (warning: string) => /\bcodes?\b/i.test(warning) && !previous.policy.warnings.includes(warning);
  if (change.codesRemoved.length > 0) change.warnings.push(...latest.policy.warnings.filter(isNewDoubt));
  if (stillPrinted.length > 0) {
    const codes = stillPrinted.slice(0, SHOWN_CODES).join(', ');
    change.warnings.push(`The document still prints rows for codes given as removed (${codes}). Check it by eye.`);
  }
  return {
    ...(latest.seenAt ? late(change, latest.seenAt) : change),
    kind: state.retiredAt ? 'reinstated' : 'updated',
  };
}

/**
 * What a history shows that people have not been told. Between two versions that were announced, only codes and
 * criteria count: the rest differs with every better parser.
 */
export function owedChanges(
  versions: PolicyVersion[],
  told: Change[],
  unreadCodes: Map<number, string[]>,
): NewChange[] {
  const readable = versions.filter(({ source }) => source.unread === undefined);
  return readable.flatMap((next, index): NewChange | [] => {
    const previous = readable[index - 1];
    const found = (change: NewChange) => late(change, next.seenAt ?? next.source.raw.fetchedAt);
    if (!previous)
      return told.length > 0
        ? []
        : found({ kind: 'created', fromVersion: null, toVersion: next.version, ...noDifferences() });
    const spanning = told.filter(
      ({ fromVersion: from, toVersion: to }) => from && to && from < next.version && to > previous.version,
    );
    const wasTold = spanning.some(({ toVersion }) => toVersion === next.version);
    const isLikeWithLike = previous.source.reading?.parser === next.source.reading?.parser;
    if (previous.contentHash === next.contentHash || (!isLikeWithLike && (wasTold || next.source.quiet))) return [];

    // A code that the other edition prints too was only missed there.
    const missed = { codesAdded: unreadCodes.get(previous.version), codesRemoved: unreadCodes.get(next.version) };
    const change = withoutToldCodes(update(previous, next, versions), spanning, missed);
    const news = wasTold ? untoldPart(change, spanning) : change;
    const hasCodes = CODE_LISTS.some((list) => news[list].length > 0);
    const hasWords = news.fields.length > 0 || news.sections.some(({ role }) => role !== 'codes');
    return spanning.length === 0 || hasCodes || hasWords ? found(news) : [];
  });
}

function withoutToldCodes(change: NewChange, told: Change[], missed: Partial<Record<CodeList, string[]>>): NewChange {
  const untold = (list: CodeList) => {
    const keyOf = ({ system, code, through, coverage }: Row) =>
      [system, code, through, list === 'coverageChanged' && coverage].join();
    const [known, printed] = [new Set(told.flatMap((each) => each[list].map(keyOf))), new Set(missed[list])];
    return [list, change[list].filter((row) => !known.has(keyOf(row)) && !printed.has(row.code))];
  };
  return { ...change, ...Object.fromEntries(CODE_LISTS.map(untold)) };
}

/** For a step to a version that was announced, perhaps as part of a longer step. */
function untoldPart(change: NewChange, told: Change[]): NewChange {
  const toldOfText = told.some(({ sections }) => sections.some(({ role }) => role !== 'codes'));
  const direct = told.filter(({ toVersion }) => toVersion === change.toVersion);
  const isToldField = (name: string) =>
    direct.some(
      ({ fromVersion, fields }) => fromVersion === change.fromVersion || fields.some(({ field }) => field === name),
    );
  return {
    ...change,
    fields: change.fields.filter(({ field }) => !isToldField(field)),
    sections: toldOfText ? [] : change.sections.filter(({ role }) => role === 'criteria'),
  };
}

function update(previous: PolicyVersion, next: PolicyVersion, outline: Outline): NewChange {
  const change: NewChange = {
    kind: 'updated',
    fromVersion: previous.version,
    toVersion: next.version,
    ...comparePolicies(previous.policy, next.policy),
  };
  const earlier = outline.findLast(
    ({ version, contentHash, source: { reading } }) =>
      version < previous.version &&
      (contentHash === next.contentHash || (reading && reading.whole === next.source.reading?.whole)),
  );
  const [was, is] = [previous.policy.effectiveDate, next.policy.effectiveDate];
  if (earlier) {
    change.returnsTo = earlier.version;
    change.warnings.push(`This is a return to version ${earlier.version}. The payer may be serving an old copy.`);
  } else if (was && is && is < was)
    change.warnings.push('This edition is dated before the last. The payer may be serving an old copy.');
  if (previous.source.reading?.parser !== next.source.reading?.parser) {
    // A field that only one of two parsers fills in has not changed.
    const isBlank = (value: unknown) => ['', 'other'].includes(String(value ?? ''));
    change.fields = change.fields.filter(({ from, to }) => !isBlank(from) && !isBlank(to));
    change.warnings.push("The parser cannot read the earlier version, so some differences may not be the payer's.");
  }
  return change;
}

function late(change: NewChange, seenAt: string): NewChange {
  const warning = `Found late: this edition was fetched on ${seenAt.slice(0, 10)}, but could not be read in full then.`;
  return { ...change, foundLate: true, warnings: [...change.warnings, warning] };
}
