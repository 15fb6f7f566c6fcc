import { setTimeout as sleep } from 'node:timers/promises';
import { type CodeQuery, type CodeSource, TwoFactorError } from './code-source.js';
import { inSeconds, isOutage, unreachable } from './failures.js';
import { findCodes, type MailContent } from './find-codes.js';
import { isExpectedSender } from './sender.js';
import { withTimeLimit } from './time-limit.js';

/** How long opening or checking a mailbox may take. */
const OPEN_LIMIT_MS = 45_000;
/** How long the look that is under way at the timeout may go on. */
const LAST_LOOK_MS = 3000;

export interface Arrival {
  /** Stays the same when the message moves. */
  id: string;
  from: string;
  receivedAtMs: number;
  /** Undefined when the message is no longer there. */
  read(signal: AbortSignal): Promise<MailContent | undefined>;
}

export interface OpenMailbox {
  /** All mail that came since the mailbox was opened; within a folder, the newest first. */
  arrivals(signal: AbortSignal): Promise<Arrival[]>;
  close?(): void;
}

/** What a mail protocol must supply. */
export interface Mailbox {
  name: string;
  check(signal: AbortSignal): Promise<string>;
  open(signal: AbortSignal): Promise<OpenMailbox>;
}

/** The rules for waiting and choosing a message, which every protocol shares. */
export function mailboxSource(mailbox: Mailbox): CodeSource {
  const used = new Set<string>();
  const late = () => unreachable(`The mailbox ${mailbox.name}`, 'it is too slow, or is throttling requests');
  return {
    check: () => withTimeLimit(OPEN_LIMIT_MS, late, [], (signal) => mailbox.check(signal)),
    async watch(query) {
      const opened = await withTimeLimit(OPEN_LIMIT_MS, late, [query.signal], (signal) => {
        const patienceMs = Math.min(query.timeoutMs, OPEN_LIMIT_MS / 2);
        return poll(() => mailbox.open(signal), patienceMs, query.pollIntervalMs, signal);
      });
      if (!opened) throw late();
      const closing = new AbortController();
      return {
        next: () =>
          withTimeLimit(query.timeoutMs + LAST_LOOK_MS, late, [query.signal, closing.signal], async (signal) => {
            const search = new CodeSearch(query, used);
            const look = async () => search.take(await opened.arrivals(signal), signal);
            const code = await poll(look, query.timeoutMs, query.pollIntervalMs, signal);
            if (code === undefined) throw search.failure(mailbox.name);
            return code;
          }),
        async close() {
          closing.abort();
          opened.close?.();
        },
      };
    },
  };
}

/** Looks until something is found or the time is up. An outage is thrown only if the last look meets it. */
async function poll<T>(look: () => Promise<T | undefined>, limitMs: number, intervalMs: number, signal: AbortSignal) {
  const deadline = performance.now() + limitMs;
  for (;;) {
    const isLast = performance.now() >= deadline;
    try {
      const found = await look();
      if (found !== undefined || isLast) return found;
    } catch (error) {
      if (!isOutage(error) || performance.now() >= deadline) throw error;
    }
    await sleep(Math.max(0, Math.min(intervalMs, deadline - performance.now())), undefined, { signal });
  }
}

/** One wait for a code, which remembers enough to say why it failed. */
class CodeSearch {
  readonly #codesById = new Map<string, string[]>();
  readonly #otherSenders = new Set<string>();

  constructor(
    private readonly query: CodeQuery,
    private readonly used: Set<string>,
  ) {}

  async take(arrivals: Arrival[], signal: AbortSignal): Promise<string | undefined> {
    const expected: Arrival[] = [];
    for (const arrival of arrivals) {
      if (isExpectedSender(arrival.from, this.query.senders)) expected.push(arrival);
      else if (arrival.from) this.#otherSenders.add(arrival.from);
    }
    expected.sort((a, b) => b.receivedAtMs - a.receivedAtMs);
    for (const arrival of expected) {
      if (this.used.has(arrival.id)) continue;
      const codes = await this.#codesIn(arrival, signal);
      if (!codes) return undefined;
      if (codes.length === 0 || this.used.has(arrival.id)) continue;
      if (codes.length > 1) return undefined;
      this.used.add(arrival.id);
      // A newer code replaces the older ones, and trying those could lock the account.
      for (const older of expected) if (older.receivedAtMs < arrival.receivedAtMs) this.used.add(older.id);
      return codes[0];
    }
    return undefined;
  }

  async #codesIn(arrival: Arrival, signal: AbortSignal): Promise<string[] | undefined> {
    if (!this.#codesById.has(arrival.id)) {
      const content = await arrival.read(signal);
      if (content) this.#codesById.set(arrival.id, await findCodes(content, this.query.pattern));
    }
    return this.#codesById.get(arrival.id);
  }

  failure(mailboxName: string): TwoFactorError {
    const senders = this.query.senders.join(' or ');
    if (this.#codesById.size > 0) {
      const ambiguous = [...this.#codesById.values()].some((codes) => codes.length > 1);
      const held = ambiguous ? 'more than one possible code' : 'no code that could be recognised';
      return new TwoFactorError(
        'no-code',
        `Mail came from ${senders}, but it held ${held}. Read it in ${mailboxName} and set the payer's code pattern to match the code alone.`,
      );
    }
    // An address is a stranger's text, and may itself hold a code.
    const others = [...this.#otherSenders].slice(0, 3).map((from) => from.slice(0, 80).replace(/[^a-z@._+-]/gi, '*'));
    const hint = others.length > 0 ? ` Mail did come from ${others.join(', ')}.` : '';
    return new TwoFactorError(
      'no-mail',
      `No new mail from ${senders} reached ${mailboxName} in ${inSeconds(this.query.timeoutMs)}.${hint} Check the payer's code sender and that the portal writes to this mailbox, or raise the code timeout.`,
    );
  }
}
