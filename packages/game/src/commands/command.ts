import { guard, TwillError } from '@twillmc/core';
import type { ArgumentType } from './argument-types.js';
import { type CommandReader, fail } from './command-reader.js';
import { CommandError, type ServerCommandSource, type TextCommandSource } from './command-source.js';
import { asTextSource } from './text-source.js';

/** A command's arguments by name, in the order they are typed. */
export type CommandArguments = Readonly<Record<string, ArgumentType<unknown>>>;

/** The values that these arguments give. */
export type CommandValues<Args extends CommandArguments> = {
  readonly [Name in keyof Args]: Args[Name] extends ArgumentType<infer T> ? T : never;
};

/** What a command takes and does. */
export interface CommandOptions<Args extends CommandArguments> {
  /** One line for the help. */
  readonly description?: string;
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
}

/** A registered command. Its functions run in the scope of the mod that registered it, and do not throw. */
export interface Command extends CommandInfo {
  readonly words: readonly string[];
  readonly permissionLevel: number;
  readonly exists: (source: ServerCommandSource) => boolean;
  /** Reads the arguments and runs. Gives whether it succeeded. */
  readonly run: (reader: CommandReader, source: ServerCommandSource) => Promise<boolean>;
  /** The words to offer once `reader`'s arguments are typed. */
  readonly suggest: (reader: CommandReader, source: ServerCommandSource) => readonly string[];
}

type NamedArguments = readonly [name: string, type: ArgumentType<unknown>][];

function readArguments(
  args: NamedArguments,
  usage: string,
  reader: CommandReader,
  source: ServerCommandSource,
): object {
  const values = args.map(([name, type]) => {
    if (reader.remaining !== '') return [name, type.parse(reader, source)];
    return type.optional ? [name, undefined] : fail(`<${name}> is missing. Usage: ${usage}`);
  });
  if (reader.remaining !== '') fail(`"${reader.remaining}" is one argument too many. Usage: ${usage}`);
  return Object.fromEntries(values);
}

function suggestArgument(args: NamedArguments, reader: CommandReader, source: ServerCommandSource): readonly string[] {
  try {
    for (const [, type] of args) {
      if (reader.remaining === '') return type.suggest?.(source) ?? [];
      type.parse(reader, source);
    }
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
  }
  return [];
}

/** Checks a command's definition, and binds it to the current scope. */
export function createCommand<Args extends CommandArguments>(name: string, options: CommandOptions<Args>): Command {
  const { description = '', permissionLevel = 0, requires = () => true, executes } = options;
  const args = Object.entries(options.args ?? {});
  const refuse = (reason: string): never => {
    throw new TwillError('INVALID_ARGUMENT', `The command "${name}" ${reason}`);
  };
  if (!/^[a-z0-9_.:-]+( [a-z0-9_.:-]+)*$/.test(name)) refuse('must be lower-case words, without the "/"');
  if (![0, 1, 2, 3, 4].includes(permissionLevel)) refuse('needs a permission level from 0 to 4');
  if (typeof executes !== 'function') refuse('needs an "executes" function');
  if (args.some(([, type], i) => !type.optional && args[i - 1]?.[1].optional)) {
    refuse('has a required argument after an optional one');
  }

  const usage = [`/${name}`, ...args.map(([key, type]) => (type.optional ? `[<${key}>]` : `<${key}>`))].join(' ');
  const role = `The command /${name}`;
  const attempt = guard(
    async (reader: CommandReader, source: ServerCommandSource): Promise<boolean> => {
      const textSource = asTextSource(source);
      try {
        await executes(readArguments(args, usage, reader, source) as CommandValues<Args>, textSource);
        return true;
      } catch (error) {
        const expected = error instanceof CommandError;
        textSource.sendError(
          expected ? (error.styledMessage ?? error.message) : `/${name} failed. The server's log says why`,
        );
        if (expected) return false;
        throw error;
      }
    },
    { role },
  );
  return {
    name,
    usage,
    description,
    permissionLevel,
    words: name.split(' '),
    exists: guard(requires, { role, fallback: false }),
    // The guard has reported a rejection.
    run: async (reader, source) => (await attempt(reader, source)?.catch(() => false)) === true,
    suggest: guard((reader, source) => suggestArgument(args, reader, source), { role, fallback: [] }),
  };
}
