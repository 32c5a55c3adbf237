import { guard, Scope, TwillError } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { ArgumentType, Suggestions } from './argument-type.js';
import { type CommandReader, fail } from './command-reader.js';
import { CommandError, type ServerCommandSource, type TextCommandSource } from './command-source.js';
import { suggestArgument } from './suggestions.js';

/** A command's arguments by name, in the order they are typed. */
export type CommandArguments<Source = ServerCommandSource> = Readonly<Record<string, ArgumentType<unknown, Source>>>;

/** The values that these arguments give. */
export type CommandValues<Args extends CommandArguments<never>> = {
  readonly [Name in keyof Args]: Args[Name] extends ArgumentType<infer T, never> ? T : never;
};

/** What a command takes and does. */
export interface CommandOptions<Args extends CommandArguments> {
  /** One line for the help. */
  readonly description?: string;
  /** Other names for it. Each stands for the whole name, and can be several words. */
  readonly aliases?: readonly string[];
  /** The permission that it needs, such as `homes.set`. If no provider has an answer, `permissionLevel` decides. */
  readonly permission?: string;
  /** The level it needs, from 0 to 4. Default: 0, which is anyone. */
  readonly permissionLevel?: number;
  /** A further test. For whoever fails it, the command does not exist. */
  readonly requires?: (source: ServerCommandSource) => boolean;
  readonly args?: Args;
  /** Runs it. Throw a `CommandError` to answer with a failure. */
  readonly executes: (args: CommandValues<Args>, source: TextCommandSource) => unknown;
}

/** A command as the help shows it. */
export interface CommandInfo {
  /** Its leading words: `thirst set`. */
  readonly name: string;
  /** Such as `/thirst set <player> [<level>]`. */
  readonly usage: string;
  readonly description: string;
  /** For an alias, the name that it stands for. */
  readonly aliasOf?: string;
}

/** A registered command under one of its names. Its functions run in the scope of its mod, and do not throw. */
export interface Command<Source> extends CommandInfo {
  readonly owner: string | undefined;
  readonly words: readonly string[];
  readonly permission: string | undefined;
  readonly permissionLevel: number;
  readonly exists: (source: Source) => boolean;
  /** Reads the arguments and runs. Returns whether it succeeded. */
  readonly run: (reader: CommandReader, source: Source) => Promise<boolean>;
  /** What could replace the last word of these arguments, which is unfinished. */
  readonly suggest: (typed: string, source: Source) => Suggestions;
}

/** The options of a command on either side. */
export interface CommandDefinition<Source> extends Omit<CommandOptions<never>, 'requires' | 'args' | 'executes'> {
  readonly requires?: (source: Source) => boolean;
  readonly args?: CommandArguments<Source>;
  readonly executes: (args: never, source: never) => unknown;
}

/** What differs between the commands of servers and those of clients. */
export interface CommandSide<Source> {
  /** Where a failure is reported, as the start of a sentence. */
  readonly log: string;
  /** A source as `executes` gets it. */
  prepare(source: Source): { sendError(text: string | Text): void };
}

/** Arguments in the order they are typed. */
export type NamedArguments<Source> = readonly [name: string, type: ArgumentType<unknown, Source>][];

function readArguments<Source>(
  args: NamedArguments<Source>,
  usage: string,
  reader: CommandReader,
  source: Source,
): object {
  const values = args.map(([name, type]) => {
    if (reader.remaining !== '') return [name, type.parse(reader, source)];
    return type.optional ? [name, undefined] : fail(`<${name}> is missing. Usage: ${usage}`);
  });
  if (reader.remaining !== '') fail(`"${reader.remaining}" is one argument too many. Usage: ${usage}`);
  return Object.fromEntries(values);
}

function checkDefinition<Source>(name: string, definition: CommandDefinition<Source>): void {
  const { aliases = [], permission, permissionLevel = 0, executes } = definition;
  const types = Object.values(definition.args ?? {});
  const refuse = (reason: string): never => {
    throw new TwillError('INVALID_ARGUMENT', `The command "${name}" ${reason}`);
  };
  const isName = (words: string): boolean => /^[a-z0-9_.:-]+( [a-z0-9_.:-]+)*$/.test(words);
  if (!isName(name)) refuse('must be lower-case words, without the "/"');
  if (!Array.isArray(aliases) || !aliases.every(isName))
    refuse('needs its aliases as a list of names, without the "/"');
  if (new Set([name, ...aliases]).size <= aliases.length) refuse('has a name twice');
  if (permission !== undefined && !(typeof permission === 'string' && /^\S+$/.test(permission)))
    refuse('needs a permission like "homes.set". A number is a "permissionLevel"');
  if (![0, 1, 2, 3, 4].includes(permissionLevel)) refuse('needs a permission level from 0 to 4');
  if (typeof executes !== 'function') refuse('needs an "executes" function');
  if (types.some((type, i) => !type.optional && types[i - 1]?.optional))
    refuse('has a required argument after an optional one');
}

function createCommand<Source>(
  name: string,
  definition: CommandDefinition<Source>,
  side: CommandSide<Source>,
): Command<Source> {
  const { description = '', permission, permissionLevel = 0, requires = () => true, executes } = definition;
  const args = Object.entries(definition.args ?? {});
  const usage = [`/${name}`, ...args.map(([key, type]) => (type.optional ? `[<${key}>]` : `<${key}>`))].join(' ');
  const role = `The command /${name}`;
  const attempt = guard(
    async (reader: CommandReader, source: Source): Promise<boolean> => {
      const prepared = side.prepare(source);
      try {
        await executes(readArguments(args, usage, reader, source) as never, prepared as never);
        return true;
      } catch (error) {
        if (error instanceof CommandError) {
          prepared.sendError(error.styledMessage ?? error.message);
          return false;
        }
        prepared.sendError(`/${name} failed. ${side.log} says why`);
        throw error;
      }
    },
    { role },
  );
  return {
    name,
    usage,
    description,
    permission,
    permissionLevel,
    owner: Scope.current?.owner,
    words: name.split(' '),
    exists: guard(requires, { role, fallback: false }),
    // The guard has reported a rejection.
    run: async (reader, source) => (await attempt(reader, source)?.catch(() => false)) === true,
    suggest: guard((typed, source) => suggestArgument(args, typed, source), { role, fallback: [] }),
  };
}

/** Checks a definition, and binds it to the current scope. Returns a command for its name and each alias. */
export function createCommands<Source>(
  name: string,
  definition: CommandDefinition<Source>,
  side: CommandSide<Source>,
): Command<Source>[] {
  checkDefinition(name, definition);
  const aliases = (definition.aliases ?? []).map((alias) => createCommand(alias, definition, side));
  return [createCommand(name, definition, side), ...aliases.map((alias) => ({ ...alias, aliasOf: name }))];
}
