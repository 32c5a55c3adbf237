import { type Registration, Scope, TwillError } from '@twillmc/core';
import { waitForMod } from '@twillmc/core/internal';
import type { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { acceptsText, asString } from '../hosting/text-receivers.js';
import {
  type Command,
  type CommandArguments,
  type CommandInfo,
  type CommandOptions,
  createCommand,
} from './command.js';
import { CommandReader } from './command-reader.js';
import type { ServerCommandSource, TextCommandSource } from './command-source.js';
import { acceptText } from './text-source.js';

const MAX_LINE_LENGTH = 32_767;

const commands = new Map<string, { command: Command; owner: string | undefined }>();
const hostCommands: Command[] = [];
const replacements: Command[] = [];

/** Adds a command of a host, for good. Its `requires` should test for that host. A mod's command of the same name wins. */
export function registerHostCommand<Args extends CommandArguments = Record<never, never>>(
  name: string,
  options: CommandOptions<Args>,
): void {
  hostCommands.push(Scope.detached(() => createCommand(name, options)));
}

/** Like `registerHostCommand`, but where its `requires` holds, it takes the place of a host's command of that name. */
export function replaceHostCommand<Args extends CommandArguments = Record<never, never>>(
  name: string,
  options: CommandOptions<Args>,
): void {
  replacements.push(Scope.detached(() => createCommand(name, options)));
}

function existing(source: ServerCommandSource): Command[] {
  const ofMods = [...commands.values()].map(({ command }) => command);
  const exists = (command: Command): boolean => command.exists(source);
  const replacing = replacements.filter(exists);
  const ofHost = hostCommands.filter(({ name }) => !replacing.some((other) => other.name === name)).filter(exists);
  return [...ofMods.filter(exists), ...[...replacing, ...ofHost].filter(({ name }) => !commands.has(name))];
}

function permitted(source: ServerCommandSource): Command[] {
  return existing(source).filter((command) => command.permissionLevel <= source.permissionLevel);
}

function wordsOf(line: string): string[] {
  return line.toLowerCase().trim().split(/\s+/).filter(Boolean);
}

function startsWith(words: readonly string[], start: readonly string[]): boolean {
  return start.every((word, i) => words[i] === word);
}

function argumentsOf(line: string, command: Command): CommandReader {
  const reader = new CommandReader(line);
  for (const _ of command.words) reader.readWord();
  return reader;
}

function withoutSlash(line: string): string {
  return line.replace(/^\s*\//, '');
}

function findCommand(source: ServerCommandSource, typed: readonly string[]): Command | undefined {
  const fitting = existing(source).filter(({ words }) => startsWith(typed, words));
  return fitting.sort((a, b) => b.words.length - a.words.length)[0];
}

/** Runs a command line, and waits up to `timeout` for it. The mod of a command that takes long is named. */
export function executeWithin(source: ServerCommandSource, commandLine: string, timeout: number): Promise<void> {
  const name = findCommand(source, wordsOf(withoutSlash(commandLine)))?.name ?? '';
  const patience = { role: `The command /${name}`, mod: commands.get(name)?.owner, timeout };
  return waitForMod(CommandManager.execute(source, commandLine), patience);
}

/**
 * The commands of every server in the process.
 *
 * @example
 * CommandManager.register('heal', {
 *   permissionLevel: 2,
 *   args: { player: ArgumentTypes.player(), amount: ArgumentTypes.integer(1, 20) },
 *   executes: ({ player, amount }, source) => source.sendFeedback(`Healed ${player.name} by ${amount}`),
 * });
 */
export const CommandManager = {
  /** Adds a command. Its name can be several words, such as `thirst set`. Throws `DUPLICATE_ID` if that is taken. */
  register<Args extends CommandArguments = Record<never, never>>(
    name: string,
    options: CommandOptions<Args>,
  ): Registration {
    const taken = commands.get(name);
    if (taken) {
      const by = taken.owner === undefined ? '' : ` by mod "${taken.owner}"`;
      throw new TwillError('DUPLICATE_ID', `The command /${name} is already registered${by}`);
    }
    commands.set(name, { command: createCommand(name, options), owner: Scope.current?.owner });
    return Scope.track('command', `/${name}`, () => commands.delete(name));
  },

  /** Runs a command line, and gives whether it succeeded. A failure is explained to `source`; it never rejects. */
  async execute(source: ServerCommandSource, commandLine: string): Promise<boolean> {
    const refuse = (message: string): false => {
      source.sendError(message);
      return false;
    };
    if (commandLine.length > MAX_LINE_LENGTH) return refuse(`A command has at most ${MAX_LINE_LENGTH} characters`);
    const line = withoutSlash(commandLine);
    const typed = wordsOf(line);
    const command = findCommand(source, typed);
    if (!command) {
      const related = permitted(source).filter(({ words }) => words[0] === typed[0]);
      const usages = related.map(({ usage }) => usage).join(' or ');
      return refuse(usages ? `Usage: ${usages}` : `Unknown command: /${typed.join(' ')}`);
    }
    if (command.permissionLevel > source.permissionLevel) {
      return refuse(`/${command.name} needs permission level ${command.permissionLevel}`);
    }
    return command.run(argumentsOf(line, command), source);
  },

  /** The words that could replace the last, unfinished word of a command line. */
  suggest(source: ServerCommandSource, commandLine: string): string[] {
    if (commandLine.length > MAX_LINE_LENGTH) return [];
    const line = withoutSlash(commandLine);
    const finished = line.slice(0, line.lastIndexOf(' ') + 1);
    const typed = wordsOf(finished);
    const offers = permitted(source).flatMap((command) => {
      if (startsWith(typed, command.words)) return command.suggest(argumentsOf(finished, command), source);
      return startsWith(command.words, typed) ? command.words.slice(typed.length, typed.length + 1) : [];
    });
    const start = line.slice(finished.length).toLowerCase();
    return [...new Set(offers)].filter((word) => word.toLowerCase().startsWith(start)).sort();
  },

  /** The commands that `source` may run, by name. */
  list(source: ServerCommandSource): CommandInfo[] {
    return permitted(source)
      .map(({ name, usage, description }) => ({ name, usage, description }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  },

  /** A player as the source of a command. Answers go to their chat. */
  sourceOf(player: ServerPlayerEntity): TextCommandSource {
    const say = (text: string | Text): void => player.sendMessage(acceptsText(player) ? text : asString(text));
    return acceptText({
      server: player.server,
      player,
      permissionLevel: player.permissionLevel,
      sendFeedback: say,
      sendError: say,
    });
  },
};
