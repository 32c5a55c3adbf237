import type { Event, Registration } from '@twillmc/core';
import { waitForMod } from '@twillmc/core/internal';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';
import { Permissions } from '../permissions/permissions.js';
import type { Command, CommandArguments, CommandInfo, CommandOptions } from './command.js';
import { CommandLine, describeCommands, MAX_LINE_LENGTH } from './command-line.js';
import type { ServerCommandSource, TextCommandSource } from './command-source.js';
import { ModCommands, registrationEvent } from './command-table.js';
import { hostCommandsOf, SERVER_SIDE } from './host-commands.js';
import { allSuggestions, readySuggestions } from './suggestions.js';
import { acceptText, sourceOfPlayer } from './text-source.js';

type ServerCommand = Command<ServerCommandSource>;

/** Takes the commands of one server. */
export interface CommandDispatcher {
  /** Like `CommandManager.register`. */
  register<Args extends CommandArguments = Record<never, never>>(
    name: string,
    options: CommandOptions<Args>,
  ): Registration;
}

/**
 * Asks for the commands of one server, such as those that its config names. It fires as the server starts, and again
 * when a listener has come or gone and at `CommandManager.reload`. What the last firing added is dropped first.
 *
 * @example
 * CommandRegistrationCallback.EVENT.register((dispatcher, server) => {
 *   dispatcher.register('version', { executes: (_, source) => source.sendFeedback(server.minecraftVersion) });
 * });
 */
export const CommandRegistrationCallback: {
  readonly EVENT: Event<(dispatcher: CommandDispatcher, server: MinecraftServer) => void>;
} = { EVENT: /* @__PURE__ */ registrationEvent('CommandRegistrationCallback.EVENT') };

const modCommands = /* @__PURE__ */ new ModCommands<ServerCommandSource, MinecraftServer, CommandDispatcher>(
  SERVER_SIDE,
  CommandRegistrationCallback,
);
const staleTrees = /* @__PURE__ */ new WeakMap<MinecraftServer, Set<ServerPlayerEntity>>();
const lastSeen = /* @__PURE__ */ new WeakMap<MinecraftServer, { table: object; revision: number }>();

function existingCommands(source: ServerCommandSource): ServerCommand[] {
  // A test's own source may have no server.
  const ofMods = source.server ? modCommands.of(source.server) : modCommands.shared.commands;
  return [...ofMods.filter((command) => command.exists(source)), ...hostCommandsOf(source, ofMods)];
}

/** What a source lacks to run a command, if anything. */
function missingPermission(
  { permission, permissionLevel }: ServerCommand,
  source: ServerCommandSource,
): string | undefined {
  const value = permission === undefined ? 'default' : Permissions.getPermissionValue(source, permission);
  if (value !== 'default') return value === 'true' ? undefined : `the permission ${permission}`;
  if (permissionLevel <= source.permissionLevel) return undefined;
  const isOwn = permission !== undefined && !permission.startsWith('minecraft.command.');
  return `permission level ${permissionLevel}${isOwn ? `, or the permission ${permission}` : ''}`;
}

function permittedCommands(source: ServerCommandSource): ServerCommand[] {
  return existingCommands(source).filter((command) => missingPermission(command, source) === undefined);
}

/** Runs a command line, and waits up to `timeout` for it. The mod of a command that takes long is named. */
export function executeWithin(source: ServerCommandSource, commandLine: string, timeout: number): Promise<void> {
  const command = new CommandLine(commandLine).find(existingCommands(source));
  const waiting = { role: `The command /${command?.name ?? ''}`, mod: command?.owner, timeout };
  return waitForMod(CommandManager.execute(source, commandLine), waiting);
}

/** The players whose commands may have changed since the last call. A host that declares commands asks each tick. */
export function takeStaleCommandTrees(server: MinecraftServer): readonly ServerPlayerEntity[] {
  const table = modCommands.tableOf(server);
  const revision = table.revision + modCommands.shared.revision;
  const seen = lastSeen.get(server);
  const stale = staleTrees.get(server);
  staleTrees.delete(server);
  const isUnchanged = seen?.table === table && seen.revision === revision;
  if (isUnchanged) return stale ? [...stale].filter((player) => !player.removed) : [];
  lastSeen.set(server, { table, revision });
  return seen ? server.players : [];
}

/** Drops what `CommandRegistrationCallback` added to a server that has stopped. */
export function forgetCommands(server: MinecraftServer): void {
  modCommands.forget(server);
}

/**
 * The commands of every server in the process.
 *
 * @example
 * CommandManager.register('heal', {
 *   permission: 'demo.heal',
 *   permissionLevel: 2,
 *   args: { player: ArgumentTypes.player(), amount: ArgumentTypes.integer(1, 20) },
 *   executes: ({ player, amount }, source) => source.sendFeedback(`Healed ${player.name} by ${amount}`),
 * });
 */
export const CommandManager = {
  /**
   * Adds a command to every server, until the result is disposed or its mod is unloaded.
   *
   * @param name - One or more lower-case words, without the `/`, such as `thirst set`.
   * @throws `DUPLICATE_ID` if a mod has registered the name or an alias.
   * @throws `INVALID_ARGUMENT` for a malformed name, alias or permission, a level outside 0 to 4, a missing `executes`,
   *   or a required argument after an optional one.
   * @example
   * CommandManager.register('home set', {
   *   args: { name: ArgumentTypes.string() },
   *   executes({ name }, source) {
   *     if (!source.player) throw new CommandError('Only a player has a home');
   *     source.sendFeedback(`Saved ${name}`);
   *   },
   * });
   */
  register<Args extends CommandArguments = Record<never, never>>(
    name: string,
    options: CommandOptions<Args>,
  ): Registration {
    return modCommands.shared.register(name, options);
  },

  /**
   * Runs a command line, and returns whether it succeeded. A failure is explained to `source`; it never rejects.
   *
   * @param commandLine - Up to 32,767 characters. The `/` is optional.
   * @example
   * const succeeded = await CommandManager.execute(CommandManager.sourceOf(player), 'time set day');
   */
  async execute(source: ServerCommandSource, commandLine: string): Promise<boolean> {
    const refuse = (message: string): false => {
      source.sendError(message);
      return false;
    };
    if (commandLine.length > MAX_LINE_LENGTH) return refuse(`A command has at most ${MAX_LINE_LENGTH} characters`);
    const line = new CommandLine(commandLine);
    const command = line.find(existingCommands(source));
    if (!command) {
      const related = permittedCommands(source).filter(({ words }) => words[0] === line.words[0]);
      const usages = related.map(({ usage }) => usage).join(' or ');
      return refuse(usages ? `Usage: ${usages}` : `Unknown command: /${line.words.join(' ')}`);
    }
    const missing = missingPermission(command, source);
    if (missing !== undefined) return refuse(`/${command.name} needs ${missing}`);
    return line.run(command, source);
  },

  /**
   * The words that could replace the last, unfinished word of a command line. Async suggestions are left out.
   *
   * @example
   * CommandManager.suggest(CommandManager.sourceOf(player), 'weather r'); // ['rain']
   */
  suggest(source: ServerCommandSource, commandLine: string): string[] {
    return readySuggestions(new CommandLine(commandLine).offers(permittedCommands(source), source));
  },

  /**
   * Like `suggest`, but also waits up to five seconds for async suggestions. It never rejects.
   *
   * @example
   * const words = await CommandManager.listSuggestions(CommandManager.sourceOf(player), 'warp ');
   */
  listSuggestions(source: ServerCommandSource, commandLine: string): Promise<string[]> {
    return allSuggestions(new CommandLine(commandLine).offers(permittedCommands(source), source));
  },

  /**
   * The commands that `source` may run, and their aliases, sorted by name.
   *
   * @example
   * for (const { usage } of CommandManager.list(CommandManager.sourceOf(player))) player.sendMessage(usage);
   */
  list(source: ServerCommandSource): CommandInfo[] {
    return describeCommands(permittedCommands(source));
  },

  /**
   * A player as the source of a command. Answers go to their chat.
   *
   * @example
   * CommandManager.sourceOf(player).sendFeedback('Done');
   */
  sourceOf(player: ServerPlayerEntity): TextCommandSource {
    return acceptText(sourceOfPlayer(player));
  },

  /**
   * Tells a player's client again which commands they may run. A provider calls it when their permissions change.
   *
   * @example
   * player.permissionLevel = 2;
   * CommandManager.sendCommandTree(player);
   */
  sendCommandTree(player: ServerPlayerEntity): void {
    // Only a host that asks for them would ever empty the set.
    if (!lastSeen.has(player.server)) return;
    const stale = staleTrees.get(player.server) ?? new Set<ServerPlayerEntity>();
    stale.add(player);
    staleTrees.set(player.server, stale);
  },

  /**
   * Fires `CommandRegistrationCallback` again for a server, such as after a change to its config.
   *
   * @example
   * CommandManager.reload(server);
   */
  reload(server: MinecraftServer): void {
    modCommands.forget(server);
    modCommands.tableOf(server);
  },
};
