import { sniffFormat } from '@payercrawl/documents';
import { FetchError, failedWith } from '../net/fetch-error.js';
import type { Fetched } from '../net/fetcher.js';
import { isRedirect, refuseBotWall, statusFailure } from '../net/response-status.js';
import { Flight, type FlightParts } from './flight.js';
import { unless } from './interceptor.js';
import { Cancelled, headOf, type PausedRequest } from './paused-request.js';

export const ASSETS = new Set(['Script', 'Stylesheet']);
const DATA = new Set(['XHR', 'Fetch', 'EventSource']);
/** A data request that is silent for longer may be a long poll, and gives up its turn. */
const LONG_POLL_MS = 5000;
const NOTHING = { status: 204, headers: {}, body: Buffer.alloc(0) };

export interface DeliveryEvents {
  /** It has joined or left the queue at the host's gate. */
  onHeld(isHeld: boolean): void;
  /** The page gets the reply all the same. */
  onBadStatus(error: Error): void;
  onFile(file: Fetched): void;
  onAsset(asset: Fetched): void;
  /** The page reads the body as it comes. The flight is the listener's to end. */
  onStream(flight: Flight, contentType: string): void;
  userAgent(): string;
}

interface Outcome {
  response: PausedRequest;
  fetched?: Fetched;
  isTaken?: boolean;
}

/** Takes one permitted request through its turn and its retries, and gives the page its response. */
export class Delivery {
  private flight: Flight | undefined;
  private outcome: Outcome | undefined;
  private readonly dropping = new AbortController();
  private readonly type: string;
  private readonly url: string;

  /** `isOwn`: it goes to one of the payer's hosts. What any other host answers has no bearing on the run. */
  constructor(
    private readonly parts: FlightParts,
    private request: PausedRequest,
    private readonly role: { isOwn: boolean; isTab: boolean },
    private readonly events: DeliveryEvents,
  ) {
    this.type = request.pause.resourceType;
    this.url = request.pause.request.url;
  }

  /** Throws why the page got nothing. */
  async run(): Promise<void> {
    const { sender } = this.parts.network;
    // Only a GET is safe to repeat: a POST may carry a password. An EventSource reconnects by itself.
    const isRepeatable = this.role.isOwn && this.request.pause.request.method === 'GET' && this.type !== 'EventSource';
    try {
      await (isRepeatable ? sender.retrying(this.url, () => this.attempt()) : this.attempt());
    } catch (error) {
      if (!this.outcome || !failedWith(error, 'transient')) {
        await this.request.refuse();
        throw error;
      }
    }
    await this.deliver(this.outcome as Outcome);
  }

  drop(): void {
    this.dropping.abort(new Cancelled());
    this.flight?.abort(new Cancelled());
  }

  private async attempt(): Promise<void> {
    if (this.flight) await this.repeat(this.flight);
    this.dropping.signal.throwIfAborted();
    this.outcome = undefined;
    const flight = new Flight(this.parts, this.request, this.role.isTab || this.type !== 'Document');
    this.flight = flight;
    const { sender, control } = this.parts.network;
    const stop = () => flight.abort(control.aborted.reason);
    control.aborted.addEventListener('abort', stop);
    let flying: Promise<void> | undefined;
    this.events.onHeld(true);
    try {
      await sender.inTurn(this.url, { signal: flight.over, isHeeded: this.role.isOwn }, () => {
        this.events.onHeld(false);
        flying = this.fly(flight);
        if (!DATA.has(this.type)) return flying;
        const turn = AbortSignal.timeout(this.type === 'EventSource' ? 0 : LONG_POLL_MS);
        return unless(turn, flying).catch((error) => {
          if (error !== turn.reason) throw error;
        });
      });
      await flying?.catch(async (error) => {
        if (this.role.isOwn) await sender.heed(this.url, error);
        throw error;
      });
    } catch (error) {
      flight.end();
      throw error;
    } finally {
      this.events.onHeld(false);
      control.aborted.removeEventListener('abort', stop);
    }
  }

  private async repeat(last: Flight): Promise<void> {
    const repeated = this.parts.interceptor.next('repeat', this.request, AbortSignal.timeout(LONG_POLL_MS));
    try {
      [this.request] = await Promise.all([repeated, this.request.repeat()]);
    } catch {
      // A request that timed out and could not be cut is not paused, so it cannot be repeated.
      throw last.over.reason instanceof FetchError
        ? new FetchError('refused', last.over.reason.message)
        : new Cancelled();
    }
  }

  private async fly(flight: Flight): Promise<void> {
    if (this.type === 'EventSource') flight.liftTimeout();
    const response = await flight.send(this.events.userAgent());
    const head = headOf(response.pause);
    const contentType = head.headers['content-type'] ?? '';
    const isOpenEnded = !head.headers['content-length'] || contentType.startsWith('text/event-stream');
    const isStream = DATA.has(this.type) && head.status < 300 && isOpenEnded && !flight.isHeldBack;
    if (isRedirect(head) || isStream) {
      this.outcome = { response };
      if (!isStream) return flight.end();
      flight.liftTimeout();
      return this.events.onStream(flight, contentType);
    }
    const asFile = this.type === 'Document' && head.status < 300 && !/html/i.test(contentType);
    const { fetched, isTaken } = await flight.read(response, asFile);
    flight.end();
    if (this.role.isOwn && !ASSETS.has(this.type)) refuseBotWall(fetched.body);
    this.outcome = { response, fetched, isTaken };
    const failure = fetched.status >= 400 && statusFailure(fetched);
    if (failedWith(failure, 'transient')) throw failure;
  }

  private async deliver({ response, fetched, isTaken }: Outcome): Promise<void> {
    if (!fetched) return response.deliver();
    if (fetched.status >= 400) this.events.onBadStatus(statusFailure(fetched));
    if (fetched.status === 200 && ASSETS.has(this.type)) this.events.onAsset(fetched);
    const isPdf = !DATA.has(this.type) && sniffFormat(fetched.body) === 'pdf';
    if (isPdf && this.role.isOwn) this.events.onFile(fetched);
    const isStrangersFile = !this.role.isOwn && /^attachment/i.test(fetched.headers['content-disposition'] ?? '');
    if (isPdf || (isStrangersFile && this.type === 'Document')) return response.answer(NOTHING);
    return isTaken ? response.answer(fetched) : response.deliver();
  }
}
