import type { RollCall } from '../history/roll-call.js';
import { waitingEditions } from '../history/upcoming.js';
import { LoginError, NoAccountError } from '../login/account.js';
import { FetchError, failedWith } from '../net/fetch-error.js';
import type { Stopped } from '../net/run-control.js';
import type { ListedDocument, ListingEntry } from '../record/listing-entry.js';
import type { RawInfo } from '../record/policy.js';
import { RUN_STATUSES, type RunCounts, type RunStatus } from '../record/run-summary.js';

import type { PayerEvent } from './engine/crawl-event.js';
import { LayoutWatch } from './layout-watch.js';

export const noCounts = (): RunCounts => ({
  discovered: 0,
  downloaded: 0,
  parsed: 0,
  created: 0,
  updated: 0,
  unchanged: 0,
  retired: 0,
  failed: 0,
});

export const worstStatus = (statuses: RunStatus[]): RunStatus =>
  RUN_STATUSES.find((status) => statuses.includes(status)) ?? 'ok';

/** What one crawl has found of one collection. */
export class CollectionRun {
  readonly counts = noCounts();
  readonly failures: Record<'listing' | 'document', { url: string; reason: string }[]> = { listing: [], document: [] };
  /** By URL. Emptied once the listing is over and the documents are queued. */
  readonly listed = new Map<string, ListingEntry>();
  readonly listedAsRetired: ListedDocument[] = [];
  /** The files that listing pages gave, by URL. */
  readonly downloaded = new Map<string, RawInfo>();
  /** A fingerprint of what each page of a paged listing held. */
  readonly seenPages = new Set<string>();
  readonly vanishedPages = new Set<string>();
  /** Set once the listing is over. */
  rollCall: RollCall | undefined;
  onlyDeadLinks = false;
  /** The listing was read, and `--state` left nothing of it. */
  isAllForOtherStates = false;
  private shrunken = false;
  readonly layout = new LayoutWatch(() => this.succeeded);
  /** Listing pages that are queued or under way. */
  openPages = 0;
  /** False once a listing page failed or was left unread. */
  complete = true;
  private readonly listingTrouble = new Set<RunStatus>();
  private readonly documentTrouble = new Set<RunStatus>();

  constructor(readonly name: string) {}

  get succeeded(): number {
    return this.counts.created + this.counts.updated + this.counts.unchanged;
  }

  fail(stage: 'listing' | 'document', failure: { url: string; reason: string }, error: unknown): void {
    this.counts.failed += 1;
    this.failures[stage].push(failure);
    if (stage === 'listing') this.complete = false;
    else this.layout.failed(error);
    (stage === 'listing' ? this.listingTrouble : this.documentTrouble).add(troubleOf(stage, error));
  }

  /** Takes out of the listing each upcoming edition whose current one is listed too. */
  passOverUpcoming(emit: (event: PayerEvent) => void): void {
    const waiting = waitingEditions([...this.listed.values()]);
    if (waiting.length === 0) return;
    for (const { url } of waiting) this.listed.delete(url);
    const names = waiting.map(({ key, url }) => key ?? url).join(', ');
    emit({ type: 'notice', message: `${this.name}: future editions wait while the current ones are listed: ${names}` });
  }

  /** Retires what a complete listing lacks, unless the run is in doubt. Only for a run that was not cut short. */
  close(acceptShrink: boolean, emit: (event: PayerEvent) => void): void {
    if (!this.rollCall || !this.complete) return;
    const collection = this.name;
    const isSound = this.succeeded > 0 && !this.layout.hasChanged;
    const { retired, waiting, doubt } = this.rollCall.close({
      isSound,
      acceptShrink,
      vanishedPages: this.vanishedPages,
      listedAsRetired: this.listedAsRetired,
    });
    const notice = (message: string) => emit({ type: 'notice', message: `${collection}: ${message}` });
    if (doubt) notice(`${doubt}, so nothing is retired. If that is right, add --accept-shrink.`);
    if (waiting > 0) notice(`${waiting} no longer listed, but not retired while links that may be theirs fail.`);
    for (const { id, url } of retired) emit({ type: 'retired', collection, id, url });
    this.shrunken = Boolean(doubt);
    this.counts.retired = retired.length;
    const triedAll = this.succeeded + this.counts.failed === this.counts.discovered;
    this.onlyDeadLinks = triedAll && this.status(undefined) === 'partial' && this.rollCall.hasOnlyDeadLinks;
  }

  status(stopped: Stopped | undefined): RunStatus {
    if (this.layout.hasChanged) return worstStatus([this.health(stopped), 'layout-changed']);
    return worstStatus([this.health(stopped), this.shrunken ? 'shrunken' : 'ok']);
  }

  private health(stopped: Stopped | undefined): RunStatus {
    const { discovered, failed } = this.counts;
    const whole = this.complete && this.openPages === 0 && this.succeeded === discovered;
    if (whole && (discovered > 0 || this.isAllForOtherStates)) return 'ok';
    const cause = RUN_STATUSES.find((status) => status === stopped?.by);
    if (cause) return cause;
    if (this.listingTrouble.has('login-failed') || this.documentTrouble.has('login-failed')) return 'login-failed';
    if (discovered === 0) {
      if (this.listingTrouble.size > 0) return worstStatus([...this.listingTrouble]);
      return whole ? 'empty' : 'partial';
    }
    return this.succeeded === 0 && failed >= discovered ? worstStatus([...this.documentTrouble, 'partial']) : 'partial';
  }
}

/** A listing page that was read, but in which its handler found nothing. */
export class EmptyListingError extends Error {
  constructor() {
    super('the listing has no link to a policy. The site may have changed its layout or its address.');
  }
}

/** What a failure would make of the run if nothing else succeeded. */
function troubleOf(stage: 'listing' | 'document', error: unknown): RunStatus {
  // One gated file among public ones is a failed document, not a failed login.
  if (error instanceof LoginError)
    return error instanceof NoAccountError && stage === 'document' ? 'partial' : 'login-failed';
  if (error instanceof EmptyListingError) return 'empty';
  if (failedWith(error, 'bot-wall', 'denied', 'unauthorised', 'robots', 'terms')) return 'blocked';
  if (failedWith(error, 'transient', 'unreachable')) return 'unreachable';
  if (stage === 'document') return 'partial';
  return error instanceof FetchError || (error as Error).name === 'BrowserError' ? 'unreachable' : 'layout-changed';
}
