import type { Event, Registration } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ClientPlayerEntity } from '../entities/client-player-entity.js';
import type { MinecraftClient } from '../minecraft-client.js';
import type { Command, CommandArguments, CommandInfo, CommandValues } from './command.js';
import { CommandLine, describeCommands } from './command-line.js';
import { ModCommands, registrationEvent } from './command-table.js';
import { allSuggestions } from './suggestions.js';

/** Who runs a client command. */
export interface ClientCommandSource {
  readonly client: MinecraftClient;
  readonly player: ClientPlayerEntity;
  /** Answers in their own chat. A string is plain text. */
  sendFeedback(text: string | Text): void;
  /** Tells them in red what went wrong. */
  sendError(text: string | Text): void;
}

/** What a client command takes and does. */
export interface ClientCommandOptions<Args extends CommandArguments<ClientCommandSource>> {
  /** One line for the help. */
  readonly description?: string;
  /** Other names for it. Each stands for the whole name, and can be several words. */
  readonly aliases?: readonly string[];
  /** For whoever fails this test, the command does not exist, and the line goes to the server. */
  readonly requires?: (source: ClientCommandSource) => boolean;
  readonly args?: Args;
  /** Runs it. Throw a `CommandError` to answer with a failure. */
  readonly executes: (args: CommandValues<Args>, source: ClientCommandSource) => unknown;
}

/** Takes the commands of one client. */
export interface ClientCommandDispatcher {
  /** Like `ClientCommandManager.register`. */
  register<Args extends CommandArguments<ClientCommandSource> = Record<never, never>>(
    name: string,
    options: ClientCommandOptions<Args>,
  ): Registration;
}

/**
 * Asks for the commands of one client. It fires when they are first needed after each join.
 *
 * @example
 * ClientCommandRegistrationCallback.EVENT.register((dispatcher, client) => {
 *   dispatcher.register('version', { executes: (_, source) => source.sendFeedback(client.minecraftVersion) });
 * });
 */
export const ClientCommandRegistrationCallback: {
  readonly EVENT: Event<(dispatcher: ClientCommandDispatcher, client: MinecraftClient) => void>;
} = { EVENT: /* @__PURE__ */ registrationEvent('ClientCommandRegistrationCallback.EVENT') };

const modCommands = /* @__PURE__ */ new ModCommands<ClientCommandSource, MinecraftClient, ClientCommandDispatcher>(
  { log: "The client's log", prepare: (source) => source },
  ClientCommandRegistrationCallback,
);

function sourceOf(client: MinecraftClient): ClientCommandSource | undefined {
  const { player } = client;
  if (!player) return undefined;
  return {
    client,
    player,
    sendFeedback: (text) => client.showMessage(text),
    sendError: (text) => client.showMessage(Text.empty().formatted('red').append(text)),
  };
}

function existingCommands(source: ClientCommandSource): Command<ClientCommandSource>[] {
  return modCommands.of(source.client).filter((command) => command.exists(source));
}

/** Runs a line if it begins with the name of a client command. Returns whether it did. */
export function runClientCommand(client: MinecraftClient, commandLine: string): boolean {
  const source = sourceOf(client);
  const line = new CommandLine(commandLine);
  const command = source && line.find(existingCommands(source));
  if (command) void line.run(command, source);
  return command !== undefined;
}

/** Drops what `ClientCommandRegistrationCallback` added to a client that has left the game. */
export function forgetClientCommands(client: MinecraftClient): void {
  modCommands.forget(client);
}

/**
 * Commands that run on the client, for every client in the process. The server never sees them, and gets every other
 * line.
 *
 * @example
 * ClientCommandManager.register('height', {
 *   executes: (_, source) => source.sendFeedback(`You are at y = ${source.player.pos.y}`),
 * });
 */
export const ClientCommandManager = {
  /**
   * Adds a command, until the result is disposed or its mod is unloaded.
   *
   * @param name - One or more lower-case words, without the `/`.
   * @throws `DUPLICATE_ID` if the name or an alias is taken.
   * @throws `INVALID_ARGUMENT` for a malformed name or alias, a missing `executes`, or a required argument after an
   *   optional one.
   */
  register<Args extends CommandArguments<ClientCommandSource> = Record<never, never>>(
    name: string,
    options: ClientCommandOptions<Args>,
  ): Registration {
    return modCommands.shared.register(name, options);
  },

  /**
   * The words that client commands offer in place of the last, unfinished word of a line. It never rejects.
   *
   * @param commandLine - What is typed so far. The `/` is optional.
   * @example
   * const words = await ClientCommandManager.listSuggestions(client, '/waypoint ');
   */
  async listSuggestions(client: MinecraftClient, commandLine: string): Promise<string[]> {
    const source = sourceOf(client);
    return source ? allSuggestions(new CommandLine(commandLine).offers(existingCommands(source), source)) : [];
  },

  /** The commands that a client has, with their aliases, by name. */
  list(client: MinecraftClient): CommandInfo[] {
    const source = sourceOf(client);
    return source ? describeCommands(existingCommands(source)) : [];
  },
};
