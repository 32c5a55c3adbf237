#!/usr/bin/env node
import { runCli } from './program.js';

const flush = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve));

// A closed pipe, as after `| head`, must not end a server before it has saved.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

void runCli(process.argv.slice(2)).then(async (code) => {
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  // A timer that a mod left behind would keep the process alive.
  process.exit(code);
});
