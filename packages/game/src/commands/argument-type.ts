import type { CommandReader } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';

/** What to offer for an argument, now or later. */
export type Suggestions = readonly string[] | Promise<readonly string[]>;

/** How one argument of a command is read. One whose `Source` is `unknown` serves on the server and on the client. */
export interface ArgumentType<T, Source = ServerCommandSource> {
  /** Reads it, or throws a `CommandError`. */
  parse(reader: CommandReader, source: Source): T;
  /** The words to offer for it, as they are typed. */
  suggest?(source: Source): readonly string[];
  /** In the place of `suggest`, for offers that take time, or that depend on what is typed and on the earlier arguments. */
  listSuggestions?(source: Source, typed: string, earlier: Readonly<Record<string, unknown>>): Suggestions;
  /** Whether the command may end before it. */
  readonly optional?: boolean;
}
