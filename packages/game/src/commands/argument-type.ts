import type { CommandReader } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';

/** What to offer for an argument, now or later. */
export type Suggestions = readonly string[] | Promise<readonly string[]>;

/**
 * How one argument of a command is read. One whose `Source` is `unknown` serves on the server and on the client.
 *
 * @example
 * const hexColor: ArgumentType<number> = {
 *   parse(reader) {
 *     const word = reader.readWord();
 *     if (!/^#[\da-f]{6}$/i.test(word)) throw new CommandError(`"${word}" is not a colour`);
 *     return Number.parseInt(word.slice(1), 16);
 *   },
 *   suggest: () => ['#ff0000'],
 * };
 */
export interface ArgumentType<T, Source = ServerCommandSource> {
  /** Reads it, or throws a `CommandError`. */
  parse(reader: CommandReader, source: Source): T;
  /** The words to offer for it, as they are typed. */
  suggest?(source: Source): readonly string[];
  /**
   * Replaces `suggest`, for suggestions that are async, or that depend on the rest of the line.
   *
   * @param typed - What is typed of this argument so far.
   * @param earlier - The values of the arguments before it, by name.
   */
  listSuggestions?(source: Source, typed: string, earlier: Readonly<Record<string, unknown>>): Suggestions;
  /** Whether the command may end before it. */
  readonly optional?: boolean;
}
