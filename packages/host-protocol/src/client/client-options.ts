import { Identifier, TwillError } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import type { ChannelPhase, NetworkLimits } from '@twillmc/networking';
import { resolveLimits } from '@twillmc/networking/internal';
import type { Fields } from '../client-internals.js';
import { readBlockReport } from '../content/block-report.js';
import { ModCodecs } from '../content/mod-codecs.js';
import type { ContentSettings, ServerContent } from '../content/server-content.js';
import type { WorldSource } from './client-game.js';
import { type OwoHandshake, owoAnswer } from './owo-handshake.js';

/** Options of `attachClient`. */
export interface AttachClientOptions {
  /** From `defineMod`, or folders and package names as `findMods` takes. They are unloaded when the connection ends. */
  readonly mods?: readonly (Mod | string | URL)[];
  /** The codecs of mods' item components, entity data, command arguments and particles. */
  readonly codecs?: ModCodecs;
  /** The server's `reports/blocks.json`, made with its mods. Without it, modded block states have no names. */
  readonly blockReport?: string | URL;
  /**
   * Channels to declare although nothing receives them, for mods that turn away a client without them. A server waits
   * for ever for the answer to a configuration task on such a channel.
   */
  readonly channels?: { readonly play?: readonly Identifier[]; readonly configuration?: readonly Identifier[] };
  /** What to tell owo-lib on a 1.20.1 server. */
  readonly owo?: OwoHandshake;
  /** Other limits on what the server may send, such as `maxPacketBytes`. */
  readonly limits?: Partial<NetworkLimits>;
  /** Leaves ticking to the caller. Default: it ticks 20 times a second. */
  readonly manualTicks?: boolean;
  /** Behaves as a game without Fabric, and only follows the world. For tests. */
  readonly vanilla?: boolean;
  /** What a library on top of the client knows of the world. Without it, blocks read as air and nothing moves. */
  readonly source?: WorldSource;
}

/**
 * A library on top of a client, such as mineflayer, that has to be taught a server's content.
 *
 * @internal
 */
export interface ClientLibrary {
  /** Other registries arrived, or were forgotten. */
  contentChanged(content: ServerContent): void;
  /** A mod has held back the start of digging, which is being written. */
  digRefused(): void;
  /** Gets each packet in place of the library's listeners, which get it when `deliver` is called. */
  receive(name: string, fields: Fields, deliver: () => void): void;
}

/**
 * The options once they are checked, and their files are read. Many clients can share them.
 *
 * @internal
 */
export interface ClientSettings extends ContentSettings {
  readonly options: AttachClientOptions;
  readonly limits: Required<NetworkLimits>;
  readonly channels: Readonly<Record<ChannelPhase, readonly Identifier[]>>;
  readonly owoAnswer: Uint8Array;
}

function checkChannels(channels: AttachClientOptions['channels'] = {}): ClientSettings['channels'] {
  const { play = [], configuration = [], ...others } = channels;
  if (!Array.isArray(play) || !Array.isArray(configuration) || Object.keys(others).length > 0)
    throw new TwillError('INVALID_ARGUMENT', "channels takes lists by phase, such as { play: ['magic:sync'] }");
  return { play: play.map(Identifier.parse), configuration: configuration.map(Identifier.parse) };
}

/**
 * Checks the options, and reads the block report.
 *
 * @internal
 */
export function resolveSettings(options: AttachClientOptions): ClientSettings {
  const { codecs, blockReport } = options;
  if (codecs !== undefined && !(codecs instanceof ModCodecs))
    throw new TwillError('INVALID_ARGUMENT', 'codecs takes a ModCodecs');
  return {
    options,
    codecs,
    blockReport: blockReport === undefined ? undefined : readBlockReport(blockReport),
    reported: new Set(),
    limits: resolveLimits('client', options.limits),
    channels: checkChannels(options.channels),
    owoAnswer: owoAnswer(options.owo),
  };
}
