/**
 * Calls `action` if the signal aborts before the returned function is called. For a signal that many requests share:
 * in Node a removed listener still points to the next, so all that they hold would last until a full collection.
 */
export function onAbort(signal: AbortSignal | undefined, action: () => void): () => void {
  const held: { action?: () => void } = { action };
  const listener = () => held.action?.();
  signal?.addEventListener('abort', listener, { once: true });
  return () => {
    held.action = undefined;
    signal?.removeEventListener('abort', listener);
  };
}
