import type { Policy } from '@payercrawl/core';
import type { PolicySummary } from '../queries/results.js';
import type { Row } from './answer.js';
import { isLimitedToAUse } from './decide.js';
import { type ChosenEdition, startOf } from './edition-on.js';

const DAY_MS = 86_400_000;
const STALE_AFTER_DAYS = 7;
/** These say nothing of the criteria or the codes. */
const HARMLESS_WARNING = /^No (?:title|(?:policy )?number|[\w ]*date) was found/;

/** Why an edition may not be the one that held on the date asked, or today. */
export function editionCautions(
  edition: ChosenEdition,
  { retiredAt, staleSince, checkedAt, url }: PolicySummary,
  on: string | null,
  today: string,
): string[] {
  const { date, basis } = startOf(edition);
  const [next] = edition.later;
  const nextDate = next && startOf(next).date;
  const checked = checkedAt.slice(0, 10);
  const isLatest = !next && !retiredAt && !url.startsWith('file:');
  const isOverdue = isLatest && Date.parse(today) - Date.parse(checked) > STALE_AFTER_DAYS * DAY_MS;
  const cautions = [
    !edition.isInForce && notInForce(edition, on ?? today, today),
    on && basis && `This edition prints no effective date of its own, so it is dated by its ${basis}: ${date}.`,
    nextDate &&
      (nextDate > today
        ? `A future edition, version ${next.version}, takes effect on ${nextDate}.`
        : `A later edition, version ${next.version}, dates from ${nextDate}.`),
    edition.skippedUnreadable && 'A newer edition could not be read, and may say something else.',
    retiredAt && `This policy is retired. It was found gone on ${retiredAt.slice(0, 10)}, and may have ended earlier.`,
    (staleSince || (isOverdue && (on ?? today) > checked)) &&
      `This policy is stale: no crawl has confirmed it since ${(staleSince ?? checkedAt).slice(0, 10)}.`,
    on && on > today && !retiredAt && `The policy may change before ${on}.`,
  ];
  return cautions.flatMap((caution) => caution || []);
}

function notInForce(edition: ChosenEdition, on: string, today: string): string {
  const { date } = startOf(edition);
  const { originalDate } = edition.policy;
  if (date > today)
    return `Not yet in force: this future edition takes effect on ${date}. No stored edition was in force on ${on}.`;
  if (originalDate && originalDate > on)
    return `This policy was not in force on ${on}: it first took effect on ${originalDate}. Its earliest stored edition is shown.`;
  return `Our history starts too late to know what applied on ${on}. The earliest stored edition, of ${date}, is shown.`;
}

export const unreadAttachments = ({ attachments }: Policy) => attachments.filter(({ raw }) => !raw);

/** What could not be read of a document. */
export function readingCautions(policy: Policy): string[] {
  const warnings = policy.warnings.filter((warning) => !HARMLESS_WARNING.test(warning));
  const unread = unreadAttachments(policy).filter(({ url }) => !warnings.some((warning) => warning.includes(url)));
  return [...unread.map(({ title, url }) => `The attachment "${title}" has not been read: ${url}`), ...warnings];
}

export function rowCautions(procedure: Row[], diagnosis: Row[]): string[] {
  if (procedure.length === 0) return ['No table of this edition lists the code.'];
  return [...procedure, ...diagnosis].some(isLimitedToAUse)
    ? ['A note limits a row to certain uses. Check that yours is one of them.']
    : [];
}
