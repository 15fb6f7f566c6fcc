import { z } from '@payercrawl/core';
import { writeAtomically } from '@payercrawl/core/storage';
import { type Column, FORMATS, type Format, type Rows, writeRows } from '@payercrawl/formats';
import { UsageError } from '../exit.js';
import { write } from '../output/print.js';
import type { Settings } from '../settings/settings.js';

export const OUTPUT_SETTINGS = {
  format: {
    schema: z.enum(FORMATS, `give one of: ${FORMATS.join(', ')}`).optional(),
    only: 'flag',
    value: '<format>',
    help: `${FORMATS.join(', ')} (default: the extension of --out, or jsonl)`,
  },
  out: { schema: z.string().min(1).optional(), only: 'flag', value: '<file>', help: 'write here' },
} satisfies Settings;

/** Streams rows to a file, which appears only once it is whole, or else to standard output. */
export async function outputRows(format: Format, columns: readonly Column[], rows: Rows, out?: string): Promise<void> {
  const chunks = writeRows(format, columns, rows, { forTerminal: !out });
  if (!out) for await (const chunk of chunks) await write(chunk);
  else {
    await writeAtomically(out, chunks).catch((error) => {
      throw error.syscall ? new UsageError(`Cannot write ${out}: ${error.message}. Choose another --out.`) : error;
    });
  }
}
