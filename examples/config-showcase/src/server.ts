import { Identifier } from '@twillmc/core';
import { ArgumentTypes, CommandError, CommandManager, ItemStack } from '@twillmc/game';
import { CONFIG } from './common.js';

/** Hands out the welcome kit. */
export default function initialize(): void {
  // Read once, which is why the option takes effect at a restart.
  if (!CONFIG.values.kit.enabled) return;

  CommandManager.register('showcase kit', {
    description: 'Gives you the welcome kit',
    args: { word: ArgumentTypes.optional(ArgumentTypes.string()) },
    executes({ word = '' }, { server, player, sendFeedback }) {
      const { gift, extras, password } = CONFIG.of(server).values.kit;
      if (!player) throw new CommandError('Only a player can take the kit');
      if (password !== '' && word !== password) throw new CommandError('That is not the password');
      const further = Object.entries(extras).map(([id, count]) => ItemStack.of(Identifier.parse(id), count));
      for (const stack of [ItemStack.of(gift), ...further]) player.giveItemStack(stack);
      sendFeedback('Here is your kit');
    },
  });
}
