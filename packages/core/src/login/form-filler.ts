import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright';
import type { LoginSelectors } from '../payer/login.js';
import { accountVariablePrefix } from '../payer/variable-prefix.js';
import { agree } from './accept-terms.js';
import { LoginError } from './account.js';
import type { Codes } from './codes.js';
import { Fields } from './fields.js';
import type { Control } from './page/frame-view.js';
import { locate, look, press, tick, type View } from './page/look.js';
import type { SignInParts } from './sign-in-parts.js';
import { agreementBoxes } from './terms-step.js';
import { CHANNEL } from './wording.js';

const TYPING_PATIENCE_MS = 5000;
const REACTION_MS = 100;

/** Types into a sign-in's forms and sends them. */
export class FormFiller {
  /** The controls that have been typed into or pressed. */
  readonly used = new Set<string>();
  readonly selectors: Partial<LoginSelectors>;
  readonly insisted: (keyof LoginSelectors)[];

  constructor(
    private readonly parts: SignInParts,
    private readonly codes: Codes,
  ) {
    this.selectors = { ...parts.login.selectors, ...parts.account.selectors };
    this.insisted = Object.keys(parts.account.selectors ?? {}) as (keyof LoginSelectors)[];
  }

  fieldsOf(view: View): Fields {
    return new Fields(view, this.insisted);
  }

  variable(name: keyof LoginSelectors): string {
    return `${accountVariablePrefix(this.parts.payerId)}${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_SELECTOR`;
  }

  /** The last key is always pressed, since some forms enable their button only on a key's release. */
  async type(field: Locator, text: string): Promise<void> {
    const { account, login, network } = this.parts;
    const delay = account.typingDelayMs ?? login.typingDelayMs ?? 0;
    const keys = delay > 0 ? text : ([...text].at(-1) ?? '');
    const timeout = Math.max(network.settings.timeoutMs, TYPING_PATIENCE_MS) + delay * keys.length * 2;
    await field.fill(text.slice(0, text.length - keys.length), { timeout, force: false });
    await field.pressSequentially(keys, { delay, timeout });
  }

  async sendUsername(views: View[], view: View, field: Control): Promise<void> {
    await this.type(locate(view, field), this.parts.account.username);
    await this.tickBoxes(views, view, field);
    const send = await this.prepare(view, field, undefined);
    await this.codes.startWatching();
    await send();
  }

  /** Resolves to the step that sends it, so that the caller knows when the password leaves. */
  async fillPassword(views: View[], view: View, field: Control): Promise<() => Promise<void>> {
    const { account, authenticator } = this.parts;
    const fields = this.fieldsOf(view);
    const username = fields.usernameFor(field);
    if (username) await this.type(locate(view, username), account.username);
    else if (this.insisted.includes('username') && this.used.size === 0) throw this.missing('username');
    await this.type(locate(view, field), account.password);
    const [code] = fields.code(false);
    if (authenticator && code?.form === field.form)
      await this.type(locate(view, code), (await this.codes.next('authenticator')) as string);
    await this.tickBoxes(views, view, field);
    const send = await this.prepare(view, field, 'submit');
    await this.codes.startWatching();
    return send;
  }

  /** Does not send it: many forms send themselves at the last digit. */
  async typeCode(view: View, boxes: Control[], code: string): Promise<void> {
    const [first] = boxes as [Control];
    for (const box of boxes) this.used.add(box.id);
    if (boxes.length === 1) return this.type(locate(view, first), code);
    const digits = [...code.replace(/[\s-]/g, '')];
    if (digits.length !== boxes.length)
      throw new LoginError(`the page has ${boxes.length} boxes for a code of ${digits.length} characters`);
    for (const box of boxes.filter(({ isFilled }) => isFilled)) await locate(view, box).clear();
    for (const [index, box] of boxes.entries())
      await locate(view, box).pressSequentially(digits[index] as string, { timeout: TYPING_PATIENCE_MS });
  }

  /** Picks a channel, and presses its form's button unless the choice is a button itself. */
  async choose(view: View, choice: Control): Promise<void> {
    this.used.add(choice.id);
    if (choice.kind === 'select') {
      const indexOf = (name: 'authenticator' | 'email') => choice.options.findIndex((text) => CHANNEL[name].test(text));
      await locate(view, choice).selectOption({ index: this.codes.channels.map(indexOf).find((at) => at >= 0) });
    } else if (choice.kind === 'radio') await tick(view, choice);
    else return press(view, choice);
    await this.remember(view);
    const now = await this.lookAgain(view);
    const button =
      now && this.fieldsOf(now).submit(now.controls.find(({ id }) => id === choice.id) ?? choice, 'codeSubmit');
    if (now && button) await this.press(now, button);
  }

  async press(view: View, control: Control): Promise<void> {
    this.used.add(control.id);
    await press(view, control);
  }

  async remember(view: View): Promise<void> {
    const box = this.fieldsOf(view).remember();
    if (box) await tick(view, box);
  }

  missing(name: keyof LoginSelectors): LoginError {
    return new LoginError(`the sign-in page has no ${name} element. Set ${this.variable(name)}.`);
  }

  private async tickBoxes(views: View[], view: View, field: Control): Promise<void> {
    const boxes = agreementBoxes(view).filter(({ form }) => form === field.form);
    if (boxes.length > 0) await agree(this.parts.terms, views, view, boxes);
    await this.remember(view);
  }

  /** Looks again for the button, which typing may have drawn or enabled. With none, Enter sends the form. */
  private async prepare(view: View, field: Control, needed: 'submit' | undefined): Promise<() => Promise<void>> {
    this.used.add(field.id);
    const now = (await this.lookAgain(view)) ?? view;
    const typed = now.controls.find(({ id }) => id === field.id) ?? field;
    const button = new Fields(now, needed ? this.insisted : []).submit(typed);
    if (!button && needed && this.insisted.includes(needed)) throw this.missing(needed);
    return button ? () => this.press(now, button) : () => locate(now, field).press('Enter', { noWaitAfter: true });
  }

  private async lookAgain({ frame }: View): Promise<View | undefined> {
    await sleep(REACTION_MS);
    return (await look([frame.page()], this.selectors)).find((view) => view.frame === frame);
  }
}
