import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { promptSource } from '../src/index.js';
import { failureOf, SENDER, watching } from './stand-in.js';

async function start(changes) {
  const terminal = { input: new PassThrough(), output: new PassThrough() };
  return { ...terminal, watch: await watching(promptSource(terminal), changes) };
}

test('asks until something is typed, and can ask again', async () => {
  const { input, output, watch } = await start();
  input.write('\n123 456\r\n');
  expect(await watch.next()).toBe('123456');
  expect(String(output.read()).split(SENDER)).toHaveLength(3);
  input.write('654321\n');
  expect(await watch.next()).toBe('654321');
});

test('gives up at the timeout, and lets go of the input', async () => {
  const { input, watch } = await start({ timeoutMs: 20 });
  expect((await failureOf(watch.next())).kind).toBe('no-mail');
  expect(input.isPaused()).toBe(true);
});

test('fails at once when the input ends', async () => {
  const { input, watch } = await start();
  input.end();
  expect((await failureOf(watch.next())).kind).toBe('no-code');
  expect((await failureOf(watch.next())).kind).toBe('no-code');
});

test("rejects with an abort's reason", async () => {
  const stop = new AbortController();
  const code = (await start({ signal: stop.signal })).watch.next();
  stop.abort('interrupted');
  expect(await failureOf(code)).toBe('interrupted');
});
