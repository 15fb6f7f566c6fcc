import { sha256 } from '@payercrawl/core/storage';
import { type ChangeFilter, type ReportFilter, type Storage, sentTopic } from '@payercrawl/store';
import type { Smtp } from '../settings/smtp-settings.js';
import { DeliveryCursor } from './cursor.js';
import { digestMail } from './digest-mail.js';
import { MailError, sendMail } from './mailer.js';

const CHANGES_PER_MESSAGE = 100;

/** What one recipient is sent. */
export interface Subscription {
  to: string;
  /** `since` bounds only the first delivery. Later it would drop what a long outage had left owed. */
  filter: ChangeFilter;
  /** Names the codes asked about. A file is named by its path, so that editing it does not start again. */
  codeList: string[];
  all: boolean;
}

export interface Delivery {
  to: string;
  status: 'sent' | 'nothing-new' | 'failed';
  /** What the server took, which may be a part of the whole even on a failure. */
  messages: number;
  changes: number;
  error: string | null;
}

const hashOf = (value: unknown) => sha256(JSON.stringify(value)).slice(0, 32);

/** A period such as next month is known by its days: when they move, it takes in changes that were passed over. */
function idOf({ to, filter, codeList }: Subscription): string {
  const { payers = [], kinds = [], effectiveFrom, effectiveTo } = filter;
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  // Except "upcoming", which moves but never takes in more.
  const period = effectiveFrom === tomorrow && !effectiveTo ? 'upcoming' : [effectiveFrom, effectiveTo];
  return hashOf([to.toLowerCase(), payers.toSorted(), kinds.toSorted(), codeList.toSorted(), period]);
}

/** Mails the changes since this subscription's last delivery. Only what the server has taken counts as delivered. */
export async function emailChanges(storage: Storage, smtp: Smtp, subscription: Subscription): Promise<Delivery> {
  const id = idOf(subscription);
  const delivery: Delivery = { to: subscription.to, status: 'nothing-new', messages: 0, changes: 0, error: null };
  const release = storage.claim(`email-${id}`);
  if (!release) return { ...delivery, status: 'failed', error: 'Another run is sending this digest.' };
  try {
    await sendInParts(storage, smtp, subscription, id, delivery);
    return { ...delivery, status: delivery.messages > 0 ? 'sent' : 'nothing-new' };
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    return { ...delivery, status: 'failed', error: error.message };
  } finally {
    release();
  }
}

type Backlog = ReportFilter & { payer: string; through: number };

/** Each payer's changes that are owed. Their end is fixed first, since a crawl may be adding to them. */
function backlogsOf({ queries }: Storage, cursor: DeliveryCursor, { filter, all }: Subscription): Backlog[] {
  const { since, payers: named = [], ...rest } = filter;
  const payers = named.length > 0 ? named : [...new Set(queries.collections().map(({ payer }) => payer))];
  const isFirst = payers.every((payer) => !cursor.owed(payer));
  return payers.map((payer) => {
    const through = queries.changeCursor(payer);
    const [oldest] = isFirst && since ? queries.changeCursors({ payers: [payer], since, through }) : [1];
    cursor.hold(payer, oldest === undefined ? through : Math.max(0, oldest - 1));
    return { ...rest, payer, payers: [payer], through, fold: !all };
  });
}

async function sendInParts(storage: Storage, smtp: Smtp, subscription: Subscription, id: string, sent: Delivery) {
  const { queries } = storage;
  const cursor = new DeliveryCursor(storage, sentTopic(id));
  const backlogs = backlogsOf(storage, cursor, subscription);
  const owed = (backlog: Backlog) => ({ ...backlog, ...cursor.owed(backlog.payer) });
  let waiting = backlogs.flatMap((backlog) => queries.changeCursors(owed(backlog))).sort((a, b) => a - b);
  for (let size = CHANGES_PER_MESSAGE, isDone = false; !isDone; ) {
    const isLast = waiting.length <= size;
    const end = isLast ? Number.POSITIVE_INFINITY : (waiting[size - 1] as number);
    const part = backlogs
      .map((backlog) => ({ ...owed(backlog), through: Math.min(backlog.through, end) }))
      .filter(({ after = 0, through }) => after < through);
    const reports = part.map((filter) => queries.changeReports(filter));
    const digest = { items: reports.flatMap(({ items }) => items), folded: reports.flatMap(({ folded }) => folded) };
    const count = digest.folded.reduce((sum, folded) => sum + folded.count, digest.items.length);
    if (count > 0) {
      const mail = digestMail(digest, { all: subscription.all });
      const [number, parts] = [sent.messages + 1, sent.messages + Math.ceil(waiting.length / size)];
      const subject = parts > 1 ? `${mail.subject} (part ${number} of ${parts})` : mail.subject;
      try {
        await sendMail(smtp, {
          ...mail,
          subject,
          to: subscription.to,
          id: hashOf([id, part.map(({ through }) => through), mail.text]),
        });
      } catch (error) {
        size = Math.floor(Math.min(size, waiting.length) / 2);
        if (error instanceof MailError && error.isTooLarge && size > 0) continue;
        throw error;
      }
      sent.messages += 1;
      sent.changes += count;
    }
    for (const { payer, through } of part) cursor.move(payer, through);
    waiting = waiting.filter((position) => position > end);
    isDone = isLast;
  }
}
