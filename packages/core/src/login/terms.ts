import type { DebugArtifacts } from '../browser/debug-artifacts.js';
import { FetchError } from '../net/fetch-error.js';
import type { RunControl } from '../net/run-control.js';
import { accountVariablePrefix } from '../payer/variable-prefix.js';
import { sha256 } from '../record/sha256.js';

/** A site that puts its terms before every document need not be asked for each. */
const REFUSALS_TO_STOP = 5;

export interface TermsOptions {
  payerId: string;
  /** Whether the user gave --accept-terms for this payer. */
  isAllowed: boolean;
  artifacts: DebugArtifacts;
  control: RunControl;
  notice(message: string): void;
}

/** Terms or a licence, as a site shows them. */
export interface ShownTerms {
  url: string;
  text: string;
  /** The documents that the page links to, which may hold the terms in full. */
  links?: string[];
}

export const termsAgain = () => new FetchError('terms', 'the site shows its terms again after they were accepted');

/** Only the user can agree to a site's terms. This keeps the text of those that a run meets, accepted or not. */
export class Terms {
  private readonly saved = new Map<string, Promise<string | undefined>>();
  private refusals = 0;

  constructor(private readonly options: TermsOptions) {}

  get areAllowed(): boolean {
    return this.options.isAllowed;
  }

  /** How the user allows it. */
  get howToAllow(): string {
    const { payerId } = this.options;
    return `add --accept-terms ${payerId}, or set ${accountVariablePrefix(payerId)}ACCEPT_TERMS=1`;
  }

  /** Call before accepting. Saves the text, and throws unless the user allows it. */
  async clear(shown: ShownTerms): Promise<void> {
    const { isAllowed, notice, control } = this.options;
    const address = shown.url.replace(/[?#;].*/, '');
    const name = `terms-${sha256(shown.text).slice(0, 8)}.txt`;
    const isNew = !this.saved.has(name);
    if (isNew) this.saved.set(name, this.save(name, address, shown));
    const path = await this.saved.get(name);
    if (isAllowed) {
      if (isNew) notice(`accepting the terms at ${address}${path ? `, saved as ${path}` : ''}`);
      return;
    }
    const reason = `the site asks you to accept its terms. Read them in ${path ?? address}, and if you agree, ${this.howToAllow}.`;
    this.refusals += 1;
    if (this.refusals >= REFUSALS_TO_STOP) control.halt('blocked', reason);
    throw new FetchError('terms', reason);
  }

  private save(name: string, address: string, { text, links = [] }: ShownTerms): Promise<string | undefined> {
    const { isAllowed, artifacts } = this.options;
    const outcome = isAllowed ? 'Accepted, as --accept-terms allows' : 'Not accepted';
    const linked = links.map((link) => `Linked: ${link}\n`).join('');
    return artifacts.saveText(name, `${address}\n${outcome}, ${new Date().toISOString()}\n${linked}\n${text.trim()}\n`);
  }
}
