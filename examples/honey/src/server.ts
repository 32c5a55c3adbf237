import { CommandError, CommandManager, ItemStack } from '@twillmc/game';

/** Adds a command to try the mod with. */
export default function initialize(): void {
  CommandManager.register('honey kit', {
    description: 'Gives you bottles of honey, and empty ones',
    permissionLevel: 2,
    executes(_, { player }) {
      if (!player) throw new CommandError('Only a player can do that');
      player.giveItemStack(ItemStack.of('minecraft:honey_bottle', 6));
      player.giveItemStack(ItemStack.of('minecraft:glass_bottle', 3));
    },
  });
}
