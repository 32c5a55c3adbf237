import type { Command } from 'commander';
import { parseFolder } from '../running/options.js';

/** Adds `twill add`. */
export function addAddCommand(program: Command): void {
  program
    .command('add')
    .description("install Twill's libraries in an npm project, at the version of this command")
    .argument('[packages...]', 'such as host-mineflayer (default: update those that the project has)')
    .option('--to <folder>', 'the project (default: this folder)', parseFolder)
    .action(async (names: string[], { to }: { to?: string }) => {
      const { runAdd } = await import('../vendor/run-add.js');
      runAdd(names, to);
    });
}
