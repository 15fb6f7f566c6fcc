import { isDeepStrictEqual } from 'node:util';
import type { Edition, SourceParser } from '../parse/parse-source.js';
import type { AttachmentState } from '../record/catalog.js';

/**
 * A failed request removes no code. An attachment that cannot be had keeps its last good copy or, if it is at a new
 * address, takes the copies of those that the policy no longer links.
 */
export function withStandIns(states: AttachmentState[], earlier: AttachmentState[]): AttachmentState[] {
  const copies = earlier.filter(({ raw }) => raw);
  const copiesAt = (url: string) => copies.filter((copy) => copy.url === url);
  const departed = copies.filter((copy) => !states.some(({ url }) => url === copy.url));
  const arrived = states.filter(({ url }) => copiesAt(url).length === 0);
  const needy = arrived.filter(({ raw }) => !raw);
  const unclaimed = departed.filter((copy) => !arrived.some(({ raw }) => raw?.sha256 === copy.raw?.sha256));
  const heirOf = (copy: AttachmentState) => {
    if (departed.length === arrived.length && unclaimed.length !== needy.length) return arrived[departed.indexOf(copy)];
    return needy[unclaimed.length === needy.length ? unclaimed.indexOf(copy) : 0];
  };
  return states.flatMap((state) => {
    const own = copiesAt(state.url);
    // The same bytes keep the time when they were first fetched.
    if (state.raw) return { ...state, raw: own.find(({ raw }) => raw?.sha256 === state.raw?.sha256)?.raw ?? state.raw };
    const standIns = own.length > 0 ? own : unclaimed.filter((copy) => heirOf(copy) === state);
    return standIns.length > 0 ? standIns.map(({ raw }) => ({ ...state, raw })) : state;
  });
}

/** Reads an edition again as the policy `id`, with the attachments that were fetched for it, unless it was read so already. */
export async function withAttachments(
  parser: SourceParser,
  { id, first, bytes, earlier }: { id: string; first: Edition; bytes: Buffer; earlier: AttachmentState[] },
  fetched: AttachmentState[],
): Promise<Edition> {
  if (first.policy.id === id && first.source.attachments.length + fetched.length === 0) return first;
  const readWith = (known: Edition, states: AttachmentState[]) => {
    const attachments = withStandIns(states, earlier);
    if (known.policy.id === id && isDeepStrictEqual(known.source.attachments, attachments)) return known;
    return parser.parse(id, { ...known.source, attachments }, bytes, { passing: true });
  };
  const edition = await readWith(first, fetched);
  const { unreadAttachments } = edition;
  const readable = fetched.map((state) => {
    const unread = state.raw && unreadAttachments.find(({ url }) => url === state.url);
    return unread ? { ...unread, raw: null } : state;
  });
  return { ...(await readWith(edition, readable)), unreadAttachments };
}
