import { accountVariablePrefix } from '../payer/variable-prefix.js';
import { LoginError } from './account.js';
import type { Channel, Codes } from './codes.js';
import type { FormFiller } from './form-filler.js';
import type { Control } from './page/frame-view.js';
import { locate, type View } from './page/look.js';
import { quoted, Reply } from './refusal.js';
import type { SignInParts } from './sign-in-parts.js';
import { channelChoice, type Situation } from './steps.js';
import { BUTTON } from './wording.js';

/** A first code may be a late one from an earlier attempt. More tries would risk a lockout. */
const TRIES = 2;
const NAMES = { email: 'emailed code', authenticator: "authenticator's code", phone: 'code' };

/** Answers a page that asks for a code, over as many looks at it as that takes. */
export class CodeStep {
  /** Set while a person is to type the code into the browser. */
  isWithPerson = false;
  private readonly tries: Record<Channel, number> = { email: 0, authenticator: 0, phone: 0 };
  private typed: { reply: Reply; channel: Channel; field: string; pressed: Set<string> } | undefined;

  constructor(
    private readonly parts: SignInParts,
    private readonly codes: Codes,
    private readonly filler: FormFiller,
  ) {}

  /** Resolves to whether it did anything. `isIdle` says that the page has had time to act by itself. */
  async take(views: View[], view: View, situation: Situation, isIdle: boolean): Promise<boolean> {
    if (this.isWithPerson) return false;
    const boxes = this.filler.fieldsOf(view).code(true);
    const [field] = boxes as [Control];
    const channel = this.codes.channelOf(view);
    const { typed } = this;
    if (!typed || (typed.channel !== channel && typed.field !== field.id)) {
      return (await this.switchChannel(view, channel, situation)) || this.enter(views, view, boxes, channel);
    }
    const refusal = typed.reply.refusal(views);
    const isBack = typed.reply.isInNewDocument(view) || !field.isFilled;
    if (isIdle && field.isEnabled && (refusal || isBack))
      return this.enterAnother(views, view, boxes, refusal ?? typed.reply.newAlerts(views)[0]);
    return isIdle && !refusal && this.send(view, field, typed.pressed);
  }

  /** Where the site asks for a code that cannot be had, it may offer another kind. */
  private async switchChannel(view: View, channel: Channel, situation: Situation): Promise<boolean> {
    if (this.codes.canGive(channel)) return false;
    const channels = situation.channels.filter((each) => this.codes.canGive(each));
    if (channels.length === 0) return false;
    const fields = this.filler.fieldsOf(view);
    const offer = channelChoice(view, { ...situation, channels }) ?? fields.button(BUTTON.otherWay);
    if (!offer || this.filler.used.has(offer.id)) return false;
    await this.filler.choose(view, offer);
    return true;
  }

  private async enter(views: View[], view: View, boxes: Control[], channel: Channel): Promise<boolean> {
    await this.filler.remember(view);
    const code = await this.codes.next(channel);
    this.isWithPerson = code === null;
    if (code === null) return true;
    this.tries[channel] += 1;
    this.typed = { reply: new Reply(views), channel, field: (boxes[0] as Control).id, pressed: new Set() };
    await this.filler.typeCode(view, boxes, code);
    return true;
  }

  private async enterAnother(views: View[], view: View, boxes: Control[], said?: string): Promise<boolean> {
    const channel = this.typed?.channel ?? 'email';
    const refused = `the site refused the ${NAMES[channel]}${quoted(said)}`;
    if (this.tries[channel] >= TRIES) {
      const secret = `${accountVariablePrefix(this.parts.payerId)}TOTP_SECRET`;
      const check =
        channel === 'email' ? "that only this sign-in mails that sender's codes" : `${secret} and this clock`;
      throw new LoginError(`${refused}. Check ${check}.`);
    }
    return this.enter(views, view, boxes, channel).catch((error) => {
      throw error.kind === 'no-mail' ? new LoginError(`${refused}, and no other came. Run again later.`) : error;
    });
  }

  /** Some forms have one button to check the code, and another to go on. */
  private async send(view: View, field: Control, pressed: Set<string>): Promise<boolean> {
    const button = this.filler.fieldsOf(view).submit(field, 'codeSubmit', pressed);
    if (button && !pressed.has(button.id) && button.isEnabled) {
      pressed.add(button.id);
      await this.filler.press(view, button);
      return true;
    }
    if (button || pressed.size > 0 || !field.isEnabled) return false;
    if (this.filler.insisted.includes('codeSubmit')) throw this.filler.missing('codeSubmit');
    pressed.add(field.id);
    await locate(view, field).press('Enter', { noWaitAfter: true });
    return true;
  }
}
