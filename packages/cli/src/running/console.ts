import { createInterface } from 'node:readline';
import type { MinecraftServer } from '@twillmc/game';
import { acceptText } from '@twillmc/game/host';
import { executeWithin } from '@twillmc/game/internal';
import { print, printError } from '../terminal.js';

// The next line, which may be `stop`, waits no longer than this.
const COMMAND_TIMEOUT = 15_000;

/** Runs the lines of standard input as commands, one after the other. Gives the function that stops reading. */
export function readConsole(server: MinecraftServer, stop: () => void): () => void {
  const source = acceptText({ server, permissionLevel: 4, sendFeedback: print, sendError: printError });
  // The end of the input leaves the server running: under a service manager there is none to begin with.
  const lines = createInterface({ input: process.stdin, terminal: false });
  let queue: Promise<unknown> = Promise.resolve();
  let reading = true;
  lines.on('error', () => lines.close());
  lines.on('line', (text) => {
    const line = text.trim();
    queue = queue.then(async () => {
      if (!reading || line === '') return;
      if (/^\/?stop$/i.test(line)) {
        reading = false;
        stop();
      } else await executeWithin(source, line, COMMAND_TIMEOUT);
    });
  });
  return () => {
    reading = false;
    lines.close();
  };
}
