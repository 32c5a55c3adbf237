import { TwillError } from '@twillmc/core';
import type { AttachClientOptions, ProtocolClient } from '@twillmc/host-protocol';
import { attachLibrary, resolveSettings } from '@twillmc/host-protocol/internal';
import { findProfile } from '@twillmc/networking/internal';
import type { Plugin } from 'mineflayer';
import { BotLibrary } from './bot-library.js';
import { BotSource } from './bot-source.js';
import { delayLogins } from './login-delay.js';

declare module 'mineflayer' {
  interface Bot {
    /**
     * The bot as mods see it: a `MinecraftClient`. It is not there right after `loadPlugin`, but from mineflayer's
     * `inject_allowed` event on, which comes before `login` and `spawn`.
     */
    twill: ProtocolClient;
  }
}

/** Options of {@link twill}. */
export type TwillPluginOptions = Omit<AttachClientOptions, 'source'>;

/**
 * A mineflayer plugin that lets a bot play on Fabric servers: it does Fabric's handshake, teaches mineflayer the mods'
 * blocks, items, entities and menus, and runs client mods. Load it right after `createBot`. One plugin can serve many
 * bots. On a version that Twill does not know, it reports that and leaves the bot as it is.
 *
 * @throws `INVALID_BLOCK_REPORT` if `blockReport` cannot be read, or is not a block report.
 * @throws `INVALID_IDENTIFIER` if a channel in `channels` or `owo` is not an id.
 * @throws `INVALID_ARGUMENT` for any other option that cannot be used, or if `twill` itself is passed to `loadPlugin`.
 * @example
 * bot.loadPlugin(twill({ blockReport: 'blocks.json' }));
 * bot.once('spawn', () => console.log(bot.inventory.items().map((item) => item.name)));
 */
export function twill(options: TwillPluginOptions = {}): Plugin {
  if ('loadPlugin' in options)
    throw new TwillError('INVALID_ARGUMENT', 'Call twill to get the plugin: bot.loadPlugin(twill())');
  const settings = resolveSettings(options);
  delayLogins();
  return (bot) => {
    const profile = findProfile(bot.registry.version.version as number);
    if (!profile) {
      // This reports the version, and leaves the bot as it is.
      bot.twill = attachLibrary(bot._client, settings);
      return;
    }
    const source = new BotSource(bot);
    bot.twill = attachLibrary(bot._client, settings, source, new BotLibrary(bot, profile, source));
  };
}
