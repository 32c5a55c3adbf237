import { CommandError } from './command-source.js';

/** A command line that is being read from left to right. */
export class CommandReader {
  #rest: string;

  /** @internal */
  constructor(text: string) {
    this.#rest = text.trim();
  }

  /** What has not been read yet. */
  get remaining(): string {
    return this.#rest;
  }

  /** Reads up to the next space. */
  readWord(): string {
    return this.#take(/^\S+/.exec(this.#rest)?.[0] ?? fail('The command ends too early'));
  }

  /** Reads a word, or text in single or double quotes, where a backslash keeps the next character. */
  readString(): string {
    if (!/^["']/.test(this.#rest)) return this.readWord();
    const quoted = /^(["'])(?:\\.|(?!\1)[^\\])*\1/s.exec(this.#rest)?.[0] ?? fail('A quote is not closed');
    return this.#take(quoted).slice(1, -1).replace(/\\(.)/gs, '$1');
  }

  /** Reads everything that is left. */
  readRemaining(): string {
    return this.#take(this.#rest);
  }

  #take(text: string): string {
    this.#rest = this.#rest.slice(text.length).trimStart();
    return text;
  }
}

/** Ends the command with a message for whoever ran it. */
export function fail(message: string): never {
  throw new CommandError(message);
}
