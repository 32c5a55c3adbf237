import type { Command } from 'commander';
import { canSupervise, runSupervised } from '../dev/run-supervised.js';
import { stopWithSupervisor } from '../dev/supervisor-link.js';
import type { ServerCommandOptions } from '../running/command-options.js';
import { addServerOptions } from '../running/options.js';

const DEFAULT_PORT = 25_565;

/** Adds `twill serve`. */
export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('run mods on a Minecraft 1.21.4 server that games and bots join');
  addServerOptions(command, DEFAULT_PORT)
    .option('--online-mode', 'have Mojang vouch for each player (default: unless the address is loopback)')
    .option('--no-online-mode', 'let players join under any name')
    .option('--watch', "swap a mod's code when it is saved, or restart if it cannot be swapped")
    .addHelpText('after', "\nThe folder's server.properties gives what the options leave open.")
    .action(async (locations: string[], options: ServerCommandOptions) => {
      if (options.watch && canSupervise(program.args)) return runSupervised();
      stopWithSupervisor();
      const { runServe } = await import('../serve/run-serve.js');
      await runServe(locations, options, (option) => command.getOptionValueSource(option) === 'cli');
    });
}
