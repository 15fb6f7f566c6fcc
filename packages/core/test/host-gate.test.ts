import { afterEach, expect, test, vi } from 'vitest';
import { HostGate } from '../src/net/host-gate.js';

afterEach(() => vi.useRealTimers());

test('the pace slows while a host struggles, and recovers once it answers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const gate = new HostGate({ delayMs: 1000, concurrency: 1 });
  const sentAt = [];
  const outcomes = [...Array(3).fill('struggled'), ...Array(8).fill('answered')];
  for (const outcome of outcomes) {
    gate.run(new AbortController().signal, async () => sentAt.push(performance.now()) && gate[outcome]());
  }
  await vi.runAllTimersAsync();
  const gaps = sentAt.slice(1).map((at, index) => at - sentAt[index]);
  expect(gaps[2]).toBeGreaterThanOrEqual(3000);
  expect(gaps.at(-1)).toBeLessThanOrEqual(1041);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1000);
});
