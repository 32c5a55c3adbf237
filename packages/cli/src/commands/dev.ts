import type { Command } from 'commander';
import { addServerOptions, type ServerCommandOptions } from '../running/options.js';

const DEFAULT_PORT = 25_580;

/** Adds `twill dev`. */
export function addDevCommand(program: Command): void {
  const command = program.command('dev').description('run mods in the sandbox, and serve the playground to a browser');
  addServerOptions(command, DEFAULT_PORT).option(
    '--pack <path>',
    'a resource pack to draw with: a folder, a zip or your client jar; repeat it for more, lowest first',
    (path: string, earlier: string[] = []) => [...earlier, path],
  );
  command.action(async (locations: string[], options: ServerCommandOptions) => {
    const { runDev } = await import('../dev/run-dev.js');
    await runDev(locations, options);
  });
}
