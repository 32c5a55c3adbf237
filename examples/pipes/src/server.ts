import { CommandError, CommandManager, ItemStack } from '@twillmc/game';
import { PIPE_BLOCK } from './common.js';

/** Adds the command that hands pipes out. */
export default function initialize(): void {
  CommandManager.register('pipes kit', {
    description: 'Gives you pipes',
    permissionLevel: 2,
    executes(_, source) {
      const { player } = source;
      if (!player) throw new CommandError('Only a player can do that');
      player.giveItemStack(ItemStack.of(PIPE_BLOCK, 16));
      source.sendFeedback('Place a pipe on a tank, or sneak to place it on a chest, and put another at its tip');
    },
  });
}
