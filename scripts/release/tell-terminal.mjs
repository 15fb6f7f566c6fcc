import { closeSync, constants, openSync, writeSync } from 'node:fs';

const TERMINAL = process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty';

/** Reaches the user from a script whose output npm hides. With no terminal, npm shows it only after a failure. */
export function tellTerminal(text) {
  try {
    const terminal = openSync(TERMINAL, constants.O_WRONLY);
    // The carriage return writes over npm's spinner.
    writeSync(terminal, `\rpayercrawl: ${text}\n`);
    closeSync(terminal);
  } catch {
    console.error(`payercrawl: ${text}`);
  }
}
