import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { isSupervised, stopWithSupervisor } from '../dev/supervisor-link.js';
import type { ServerCommandOptions } from '../running/command-options.js';
import { addPackOption, addServerOptions } from '../running/options.js';

const DEFAULT_PORT = 25_580;

/** Adds `twill dev`. */
export function addDevCommand(program: Command): void {
  const command = program.command('dev').description('run mods in the sandbox, and serve the playground to a browser');
  addPackOption(addServerOptions(command, DEFAULT_PORT), 'a resource pack to draw with')
    .option('--no-watch', 'do not restart when a mod or a pack changes')
    .action(async (locations: string[], options: ServerCommandOptions) => {
      // A restart runs this process's own command line again, which is another if a program has called `runCli`.
      const canRestart = isDeepStrictEqual(program.args, process.argv.slice(2));
      if (options.watch && canRestart && !isSupervised) {
        const { supervise } = await import('../dev/supervise.js');
        process.exitCode = await supervise();
        return;
      }
      stopWithSupervisor();
      const { runDev } = await import('../dev/run-dev.js');
      await runDev(locations, options);
    });
}
