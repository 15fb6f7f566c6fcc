import { randomBytes } from 'node:crypto';

type Folder = 'inbox' | 'junk' | 'deleted';

export interface Delivery {
  from: string;
  fromName?: string;
  subject: string;
  html?: string;
  text?: string;
  /** Default: `inbox`. */
  folder?: Folder;
  /** Default: now, by the service's clock. */
  receivedAt?: Date | number;
}

export interface StoredMessage extends Delivery {
  folder: Folder;
  /** Changes on a move. */
  id: string;
  immutableId: string;
  /** Rounded down to the second. */
  receivedAtMs: number;
}

const newId = () => `AAMk${randomBytes(17).toString('base64')}`;

/** An invented Microsoft 365 mailbox, with the app that may read it. */
export class Mailbox {
  readonly settings = {
    tenantId: '11111111-2222-4333-8444-555555555555',
    clientId: '66666666-7777-4888-9999-000000000000',
    clientSecret: 'practice~client.secret',
    address: 'codes@clinic.example',
  };

  /** While set, both hosts answer 503. */
  outage = false;
  /** This many of the next Graph requests are answered 429. */
  throttleNext = 0;
  /** What a 429 asks for; null leaves the header out. */
  retryAfterSeconds: number | null = 0.128;
  /** Without it, Graph answers 403. */
  mailReadGranted = true;
  /** How far the service's clock is ahead of this machine's. */
  clockSkewMs = 0;
  /** How long Graph takes to answer. */
  latencyMs = 0;
  tokenLifeSeconds = 3599;
  /** Where `@odata.nextLink` points. */
  nextLinkOrigin = 'https://graph.microsoft.com';

  tokensIssued = 0;
  requestsThrottled = 0;
  readonly messages: StoredMessage[] = [];
  readonly #tokens = new Map<string, { scope: string; expiresAtMs: number }>();

  get messagesDelivered(): number {
    return this.messages.length;
  }

  /** The service's clock, in milliseconds since 1970. */
  now(): number {
    return Date.now() + this.clockSkewMs;
  }

  deliver(delivery: Delivery): StoredMessage {
    const receivedAtMs = Math.floor(Number(delivery.receivedAt ?? this.now()) / 1000) * 1000;
    const folder = delivery.folder ?? 'inbox';
    const message = { ...delivery, folder, id: newId(), immutableId: newId(), receivedAtMs };
    this.messages.push(message);
    return message;
  }

  /** Moves a message as its owner or a mail rule would. */
  move(message: StoredMessage, folder: Folder): void {
    message.folder = folder;
    message.id = newId();
  }

  issueToken(scope: string): string {
    const token = randomBytes(24).toString('base64url');
    this.#tokens.set(token, { scope, expiresAtMs: this.now() + this.tokenLifeSeconds * 1000 });
    this.tokensIssued++;
    return token;
  }

  acceptsToken(token: string, scope: string): boolean {
    const grant = this.#tokens.get(token);
    return grant?.scope === scope && grant.expiresAtMs > this.now();
  }

  revokeTokens(): void {
    this.#tokens.clear();
  }
}
