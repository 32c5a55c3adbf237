import type { Command } from 'commander';
import { canSupervise, runSupervised } from '../dev/run-supervised.js';
import { stopWithSupervisor } from '../dev/supervisor-link.js';
import type { ServerCommandOptions } from '../running/command-options.js';
import { addPackOption, addServerOptions } from '../running/options.js';

const DEFAULT_PORT = 25_580;

/** Adds `twill dev`. */
export function addDevCommand(program: Command): void {
  const command = program.command('dev').description('run mods in the sandbox, and serve the playground to a browser');
  addPackOption(addServerOptions(command, DEFAULT_PORT), 'a resource pack to draw with')
    .option('--no-watch', 'do not follow changes to the mods and packs')
    .action(async (locations: string[], options: ServerCommandOptions) => {
      if (options.watch && canSupervise(program.args)) return runSupervised();
      stopWithSupervisor();
      const { runDev } = await import('../dev/run-dev.js');
      await runDev(locations, options);
    });
}
