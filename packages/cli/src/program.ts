import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addAddCommand } from './commands/add.js';
import { addCheckCommand } from './commands/check.js';
import { addDevCommand } from './commands/dev.js';
import { addNewCommand } from './commands/new.js';
import { addProbeCommand } from './commands/probe.js';
import { addRenderCommand } from './commands/render.js';
import { addRpcCommand } from './commands/rpc.js';
import { addServeCommand } from './commands/serve.js';
import { addStoreCommand } from './commands/store.js';
import { printError, printFailure } from './terminal.js';

// Each imports what it needs when it runs, so that `--help` and the other commands stay quick.
const COMMANDS: readonly ((program: Command) => void)[] = [
  // In the order of the help text.
  addNewCommand,
  addAddCommand,
  addDevCommand,
  addServeCommand,
  addCheckCommand,
  addProbeCommand,
  addRenderCommand,
  addRpcCommand,
  addStoreCommand,
];

/**
 * Runs the `twill` command. It prints errors, and never rejects.
 *
 * @param args - The arguments after the command's name.
 * @returns The exit code, once the command has ended. For `dev` and `serve`, that is when the server stops.
 * @example
 * process.exitCode = await runCli(['dev', './my-mod', '--port', '0']);
 */
export async function runCli(args: readonly string[]): Promise<number> {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('twill')
    .description('Runs and inspects Twill mods')
    .version(version)
    .configureOutput({ outputError: (text) => printError(text.trim().replace('\n', ' ')) })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    printFailure(error);
    if (process.env.TWILL_DEBUG) console.error(error);
    return 1;
  }
}
