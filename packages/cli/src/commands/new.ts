import type { Command } from 'commander';
import { parseFolder } from '../running/options.js';

/** Adds `twill new`. */
export function addNewCommand(program: Command): void {
  program
    .command('new')
    .description('write a new mod, with a config and a test')
    .argument('<name>', "the mod's id and folder, such as my-mod, or a path that ends in it", parseFolder)
    .option('--content', 'start with blocks and items of its own, their textures and a recipe')
    .action(async (name: string, options: { content?: boolean }) => {
      const { runNew } = await import('../new/run-new.js');
      runNew(name, options.content ? 'content' : 'score');
    });
}
