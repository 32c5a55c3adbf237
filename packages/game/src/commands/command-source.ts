import { TwillError } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { asString } from '../hosting/text-receivers.js';
import type { MinecraftServer } from '../minecraft-server.js';

/**
 * Who runs a command. If you make one yourself, its methods get plain strings, even when a command answers with a
 * `Text`.
 *
 * @example
 * const source = { server, permissionLevel: 4, sendFeedback: console.log, sendError: console.error };
 * await CommandManager.execute(source, 'help');
 */
export interface ServerCommandSource {
  readonly server: MinecraftServer;
  /** The player, unless it is the console. */
  readonly player?: ServerPlayerEntity;
  /** From 0 for anyone to 4 for the console. */
  readonly permissionLevel: number;
  /** Answers them in plain text. */
  sendFeedback(text: string): void;
  /** Tells them in plain text what went wrong. */
  sendError(text: string): void;
}

/** A source as a command has it: its answers can be styled. */
export interface TextCommandSource extends ServerCommandSource {
  /** Answers them. A string is plain text. */
  sendFeedback(text: string | Text): void;
  /** Tells them what went wrong. A string is plain text. */
  sendError(text: string | Text): void;
}

/**
 * Throw this from a command or an argument type to show its message to whoever ran the command. It is not reported as a
 * problem. Its code is `COMMAND_FAILED`.
 *
 * @example
 * CommandManager.register('fly', {
 *   executes(_, { player }) {
 *     if (!player) throw new CommandError('Only a player can fly');
 *     player.setAllowFlying(true);
 *   },
 * });
 */
export class CommandError extends TwillError {
  override readonly name: string = 'CommandError';
  /** The message with its styles, if it was a `Text`. */
  declare readonly styledMessage?: Text;

  constructor(message: string | Text) {
    super('COMMAND_FAILED', asString(message));
    if (message instanceof Text) this.styledMessage = message;
  }
}
