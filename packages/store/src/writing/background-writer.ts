import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { BackgroundWriter, CheckToStore } from '@payercrawl/core/storage';
import type { Piscina } from 'piscina';

/** Writes to a storage folder from a thread of its own, which starts when it is first needed. */
export class ThreadWriter implements BackgroundWriter {
  private thread: Promise<Piscina> | undefined;

  constructor(private readonly paths: { catalog: string; raw: string }) {}

  async write(group: CheckToStore[]): Promise<void> {
    this.thread ??= this.start();
    await (await this.thread).run(group, { name: 'write' });
  }

  warmUp(): void {
    // The first group meets any failure again.
    this.write([]).catch(() => undefined);
  }

  async close(): Promise<void> {
    // A thread that has failed holds nothing, and its groups were stored without it.
    const thread = await this.thread?.catch(() => undefined);
    await thread?.run(undefined, { name: 'close' }).catch(() => undefined);
    await thread?.destroy();
  }

  private async start(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    // This module may be part of a bundle, so its own address does not lead there.
    const built = dirname(createRequire(import.meta.url).resolve('@payercrawl/store'));
    const filename = join(built, 'writing/writer-thread.js');
    const threads = { minThreads: 1, maxThreads: 1, recordTiming: false };
    return new Piscina({ filename, name: 'write', workerData: this.paths, ...threads }).on('error', () => undefined);
  }
}
