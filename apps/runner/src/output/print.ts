import { once } from 'node:events';

/** Removes what would let a site's text drive the terminal or forge a log line. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '');
}

export const oneLine = (text: string) => plain(text).replace(/\s+/g, ' ');

/** Results go to standard output. */
export async function print(text: string): Promise<void> {
  await write(`${plain(text)}\n`);
}

export async function printJson(...values: unknown[]): Promise<void> {
  await write(values.map((value) => `${JSON.stringify(value)}\n`).join(''));
}

/** Everything else goes to standard error. */
export function tell(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}

export async function write(chunk: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

/** Lines up rows under a header. Columns of numbers are set to the right. */
export function columns(header: string[], rows: (string | number)[][]): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => oneLine(String(cell))));
  const widths = header.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number) =>
    typeof rows[0]?.[column] === 'number' ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export const counted = (count: number, one: string, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/** A path or id as it would be typed in a shell. */
export const shellWord = (text: string) =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
