import { TwillError } from '@twillmc/core';
import { WorldHost } from '@twillmc/game/host';
import { type AttachClientOptions, attachClient, type ProtocolClient } from '@twillmc/host-protocol';
import type { Plugin } from 'mineflayer';
import { BotSource } from './bot-source.js';

declare module 'mineflayer' {
  interface Bot {
    /** The bot as mods see it: a `MinecraftClient`. It is there once mineflayer has run its plugins. */
    twill: ProtocolClient;
  }
}

/** Options of {@link twill}. */
export type TwillPluginOptions = Omit<AttachClientOptions, 'source'>;

/**
 * A mineflayer plugin that gives a bot Fabric's handshake, channels, synced attachments and registries, and runs client
 * mods in it. Load it right after `createBot`. One plugin can serve many bots.
 *
 * @example
 * bot.loadPlugin(twill({ mods: ['./mods'] }));
 * bot.once('spawn', () => ClientPlayNetworking.send(bot.twill, DRINK));
 */
export function twill(options: TwillPluginOptions = {}): Plugin {
  if ('loadPlugin' in options)
    throw new TwillError('INVALID_ARGUMENT', 'Call twill to get the plugin: bot.loadPlugin(twill())');
  return (bot) => {
    const source = new BotSource(bot);
    bot.twill = attachClient(bot._client, { ...options, source });
    bot.on('blockUpdate', (previous, block) => {
      const { world } = bot.twill;
      if (!world || !previous) return;
      const { x, y, z } = block.position;
      WorldHost.blockChanged(
        world,
        { x, y, z },
        source.blockStates.fromId(previous.stateId),
        source.getBlockState({ x, y, z }),
      );
    });
  };
}
