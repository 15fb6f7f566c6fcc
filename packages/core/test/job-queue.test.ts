import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { JobQueue } from '../src/parse/job-queue.js';
import { ParseError } from '../src/parse/parse-task.js';

afterEach(() => vi.useRealTimers());

const after = (delayMs) => new Promise((resolve) => setTimeout(resolve, delayMs));

/** Queues small jobs numbered from 0, and gives the list to which each is added as it ends. */
function start(count, threadsForSmall, send) {
  vi.useFakeTimers();
  const queue = new JobQueue({ threads: 2, threadsForSmall: () => threadsForSmall, send });
  const ended = [];
  for (let task = 0; task < count; task++)
    queue.run({ task, signal: undefined, isSmall: true }).then(
      (reply) => ended.push(reply),
      () => ended.push(`failed ${task}`),
    );
  return ended;
}

test('small jobs end once each, whichever thread is quicker and however few it replies to', () => {
  const turn = fc.record({ delayMs: fc.nat(900), replies: fc.integer({ min: 1, max: 32 }) });
  const property = fc.asyncProperty(fc.array(turn, { minLength: 1 }), async (turns) => {
    let sent = 0;
    const ended = start(80, 2, async (tasks) => {
      const { delayMs, replies } = turns[sent++ % turns.length];
      await after(delayMs);
      return tasks.slice(0, replies);
    });
    await vi.runAllTimersAsync();
    expect(ended.toSorted((a, b) => a - b)).toEqual([...Array(80).keys()]);
  });
  return fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  [0, 5100],
  [5, 1100],
])('job %i hangs on the one thread for small jobs, and the others end long before it', async (hung, passedOverMs) => {
  const ended = start(80, 1, async (tasks) => {
    if (!tasks.includes(hung)) return tasks;
    await after(tasks.length > 1 ? 2500 : 120_000);
    throw new ParseError('unreadable', 'too slow');
  });
  await vi.advanceTimersByTimeAsync(passedOverMs);
  expect(ended).toContain(79);
  await vi.advanceTimersByTimeAsync(1500);
  expect(ended).toHaveLength(79);
  await vi.runAllTimersAsync();
  expect(ended.slice(79)).toEqual([`failed ${hung}`]);
});
