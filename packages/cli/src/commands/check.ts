import type { Command } from 'commander';
import type { ProjectOptions } from '../running/command-options.js';
import { addPackOption, addProjectArguments } from '../running/options.js';

/** Adds `twill check`. */
export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description(
      "find faults in mods' manifests, dependencies, packs, and the files of the server; it runs the mods' code",
    );
  addPackOption(addProjectArguments(command), 'a resource pack to check too, and for mods to build on')
    .option('--minecraft <version>', 'the version that the mods must run on', '1.21.4')
    .action(async (locations: string[], options: ProjectOptions & { minecraft: string }) => {
      const { runCheck } = await import('../check/run-check.js');
      await runCheck(locations, options);
    });
}
