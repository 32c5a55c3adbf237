import { Scope } from '@twillmc/core';
import {
  type Command,
  type CommandArguments,
  type CommandOptions,
  type CommandSide,
  createCommands,
} from './command.js';
import { startsWith } from './command-line.js';
import type { ServerCommandSource } from './command-source.js';
import { asTextSource } from './text-source.js';

type ServerCommand = Command<ServerCommandSource>;

/** What sets the commands of servers apart. */
export const SERVER_SIDE: CommandSide<ServerCommandSource> = { log: "The server's log", prepare: asTextSource };

const replacements: ServerCommand[] = [];
const hostCommands: ServerCommand[] = [];
const fallbacks: ServerCommand[] = [];

function add(list: ServerCommand[], name: string, options: CommandOptions<never>): void {
  const permission = options.permission ?? `minecraft.command.${name.split(' ')[0]}`;
  list.push(...Scope.detached(() => createCommands(name, { ...options, permission }, SERVER_SIDE)));
}

/**
 * Adds a command of a host, for good. Its `requires` should test for that host. A mod's command of the same name wins.
 * Unless it names a permission, it has `minecraft.command.` and its first word.
 *
 * @throws `INVALID_ARGUMENT` for the same mistakes as `CommandManager.register`.
 * @example
 * registerHostCommand('seed', {
 *   requires: (source) => source.server === server,
 *   executes: (_, source) => source.sendFeedback('42'),
 * });
 */
export function registerHostCommand<Args extends CommandArguments = Record<never, never>>(
  name: string,
  options: CommandOptions<Args>,
): void {
  add(hostCommands, name, options as CommandOptions<never>);
}

/** Like `registerHostCommand`, but where its `requires` holds, it takes the place of a host's command of that name. */
export function replaceHostCommand<Args extends CommandArguments = Record<never, never>>(
  name: string,
  options: CommandOptions<Args>,
): void {
  add(replacements, name, options as CommandOptions<never>);
}

/**
 * Like `registerHostCommand`, but it gives way to a host's command of that name, and to a mod's that begins its name.
 */
export function registerFallbackCommand<Args extends CommandArguments = Record<never, never>>(
  name: string,
  options: CommandOptions<Args>,
): void {
  add(fallbacks, name, options as CommandOptions<never>);
}

/** The commands of hosts that exist for a source, beside these of mods. */
export function hostCommandsOf(source: ServerCommandSource, ofMods: readonly ServerCommand[]): ServerCommand[] {
  const unshadowed = fallbacks.filter(({ words }) => !ofMods.some((command) => startsWith(words, command.words)));
  const taken = new Set(ofMods.map(({ name }) => name));
  return [replacements, hostCommands, unshadowed].flatMap((list) => {
    const existing = list.filter((command) => !taken.has(command.name) && command.exists(source));
    for (const { name } of existing) taken.add(name);
    return existing;
  });
}
