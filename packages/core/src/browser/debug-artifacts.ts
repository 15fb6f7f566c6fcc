import { join } from 'node:path';
import type { Page } from 'playwright';
import type { Secrets } from '../net/secrets.js';
import { writeAtomically } from '../record/write-atomically.js';

const MAX_CAPTURES = 20;
const CAPTURE_TIMEOUT_MS = 10_000;
const OWNER_ONLY = 0o600;

/** Saves what a page looked like when something failed, with secrets masked. */
export class DebugArtifacts {
  private captures = 0;
  private used = false;

  /** Without a folder nothing is saved. */
  constructor(
    private readonly folder: string | undefined,
    private readonly secrets: Secrets,
  ) {}

  /** Null while it holds nothing. */
  get usedFolder(): string | null {
    return this.used ? (this.folder ?? null) : null;
  }

  /** Where to save a file of another kind. */
  pathFor(name: string): string | undefined {
    this.used = true;
    return this.folder && join(this.folder, name);
  }

  /** Resolves to the file's path. */
  async saveText(name: string, text: string): Promise<string | undefined> {
    const path = this.pathFor(name);
    if (path) await writeAtomically(path, this.secrets.mask(text), OWNER_ONLY);
    return path;
  }

  /** Never throws: the failure being recorded matters more. It alters the page, which must not be used after. */
  async capture(page: Page, what: string, reason: string): Promise<void> {
    if (!this.folder || this.captures >= MAX_CAPTURES || page.isClosed()) return;
    this.captures += 1;
    const prefix = `${String(this.captures).padStart(2, '0')}-${what}`;
    const save = (suffix: string, content: string | Buffer) =>
      writeAtomically(this.pathFor(`${prefix}${suffix}`) as string, content, OWNER_ONLY);
    // A sign-in's query carries its state and tokens.
    const url = page.url().replace(/([?&#][^=&#]*=)[^&#]*/g, '$1***');
    const savePage = async () => {
      await page.evaluate(blankSecrets, this.secrets.spellings);
      await save('.html', this.secrets.mask(await page.content()));
      // Frames are covered whole, since their text has not been masked.
      await save('.png', await page.screenshot({ fullPage: true, mask: [page.locator('iframe')] }));
    };
    const giveUp = new Promise((resolve) => setTimeout(resolve, CAPTURE_TIMEOUT_MS).unref());
    await Promise.allSettled([
      save('.txt', this.secrets.mask(`${url}\n${reason}\n`)),
      Promise.race([savePage(), giveUp]),
    ]);
  }
}

/** Runs in the page. Hidden fields and inline scripts are emptied too, since they hold tokens. */
function blankSecrets(secrets: string[]): void {
  for (const field of document.querySelectorAll('input')) {
    if (!field.value || ['submit', 'button', 'checkbox', 'radio', 'file'].includes(field.type)) continue;
    field.value = field.type === 'number' ? '' : '***';
    field.removeAttribute('value');
  }
  for (const script of document.querySelectorAll('script')) script.textContent = '';
  const texts = document.createTreeWalker(document, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { currentNode } = texts;
    currentNode.nodeValue = secrets.reduce(
      (text, secret) => text.replaceAll(secret, '***'),
      currentNode.nodeValue ?? '',
    );
  }
}
