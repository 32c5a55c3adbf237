import type { Suggestions } from './argument-type.js';
import type { Command, CommandInfo } from './command.js';
import { CommandReader } from './command-reader.js';

/** The most characters of a command line. */
export const MAX_LINE_LENGTH = 32_767;

/** Whether `words` begin with `start`. */
export function startsWith(words: readonly string[], start: readonly string[]): boolean {
  return start.every((word, i) => words[i] === word);
}

/** A line that someone has typed, to be matched against commands. */
export class CommandLine {
  /** Its words, in lower case. */
  readonly words: readonly string[];
  readonly #text: string;

  constructor(typed: string) {
    this.#text = typed.replace(/^\s*\//, '');
    this.words = this.#text.toLowerCase().trim().split(/\s+/).filter(Boolean);
  }

  /** The command whose name is the longest start of the line. */
  find<Source>(commands: readonly Command<Source>[]): Command<Source> | undefined {
    const fitting = commands.filter(({ words }) => startsWith(this.words, words));
    return fitting.sort((a, b) => b.words.length - a.words.length)[0];
  }

  /** Runs a command with what follows its name. */
  run<Source>(command: Command<Source>, source: Source): Promise<boolean> {
    return command.run(new CommandReader(this.#after(command.words)), source);
  }

  /** What each command offers in place of the last word, which is unfinished. */
  offers<Source>(commands: readonly Command<Source>[], source: Source): Suggestions[] {
    if (this.#text.length > MAX_LINE_LENGTH) return [];
    const end = this.#text.lastIndexOf(' ') + 1;
    const finished = new CommandLine(`/${this.#text.slice(0, end)}`).words;
    const start = this.#text.slice(end).toLowerCase();
    return commands.map((command) => {
      if (startsWith(finished, command.words)) return command.suggest(this.#after(command.words), source);
      const next = startsWith(command.words, finished) ? command.words[finished.length] : undefined;
      return next?.startsWith(start) ? [next] : [];
    });
  }

  /** The line without as many leading words as `name` has. */
  #after(name: readonly string[]): string {
    return name.reduce((rest) => rest.replace(/^\s*\S+\s*/, ''), this.#text);
  }
}

/** Commands as the help shows them, by name. */
export function describeCommands<Source>(commands: readonly Command<Source>[]): CommandInfo[] {
  return commands
    .map(({ name, usage, description, aliasOf }) => ({ name, usage, description, ...(aliasOf && { aliasOf }) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
