import { FORMATS, type Format, formatOfFile } from '@payercrawl/formats';
import { UsageError } from '../exit.js';

/** The format that the flags ask for. Flags that disagree are an error. */
export function chooseFormat({ format, out, json }: { format?: Format; out?: string; json: boolean }): Format {
  if (json && format && format !== 'jsonl') {
    throw new UsageError(`--json means --format jsonl, not ${format}. Leave one of them out.`);
  }
  const asked = json ? 'jsonl' : format;
  if (!out) {
    if ((asked === 'xlsx' || asked === 'parquet') && process.stdout.isTTY) {
      throw new UsageError(`A terminal cannot show ${asked}. Add --out FILE.${asked}`);
    }
    return asked ?? 'jsonl';
  }
  const named = formatOfFile(out);
  if (asked && named && asked !== named) {
    throw new UsageError(`${out} is named as ${named}, but the format is ${asked}. Change one of them.`);
  }
  const chosen = asked ?? named;
  if (chosen) return chosen;
  throw new UsageError(`Cannot tell a format from the name ${out}. Add --format with one of: ${FORMATS.join(', ')}.`);
}
