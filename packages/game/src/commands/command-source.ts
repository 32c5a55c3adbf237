import { TwillError } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';

/** Who runs a command. */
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

/** Throw this from a command or an argument type to show its message to whoever ran it. It is not reported as a problem. */
export class CommandError extends TwillError {
  override readonly name: string = 'CommandError';

  constructor(message: string) {
    super('COMMAND_FAILED', message);
  }
}
