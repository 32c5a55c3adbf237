import { CommandError } from './command-source.js';

/**
 * A command line that is being read from left to right. An argument type's `parse` gets one.
 *
 * @example
 * const pair: ArgumentType<[string, string]> = { parse: (reader) => [reader.readWord(), reader.readString()] };
 */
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

  /**
   * Reads up to the next space.
   *
   * @throws `COMMAND_FAILED` if nothing is left. Let it pass: the player is shown the message.
   */
  readWord(): string {
    return this.#take(/^\S+/.exec(this.#rest)?.[0] ?? fail('The command ends too early'));
  }

  /**
   * Reads a word, or text in single or double quotes, where a backslash keeps the next character.
   *
   * @throws `COMMAND_FAILED` if nothing is left, or a quote is not closed.
   */
  readString(): string {
    if (!/^["']/.test(this.#rest)) return this.readWord();
    const quoted = /^(["'])(?:\\.|(?!\1)[^\\])*\1/s.exec(this.#rest)?.[0] ?? fail('A quote is not closed');
    return this.#take(quoted).slice(1, -1).replace(/\\(.)/gs, '$1');
  }

  /**
   * Reads up to the next space that is outside brackets and quotes, such as `@e[type=pig, limit=1]`.
   *
   * @throws `COMMAND_FAILED` if nothing is left, or a quote or bracket is not closed.
   */
  readBracketed(): string {
    if (this.#rest === '') fail('The command ends too early');
    return this.#take(this.#rest.slice(0, endOfPart(this.#rest, /\s/)));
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

/** Where the first character that matches `stop` is, outside brackets and quotes. Without one, the text's length. */
function endOfPart(text: string, stop: RegExp): number {
  let depth = 0;
  let quote: string | undefined;
  for (let i = 0; i < text.length; i++) {
    const character = text.charAt(i);
    if (quote) {
      if (character === '\\') i++;
      else if (character === quote) quote = undefined;
    } else if (depth <= 0 && stop.test(character)) return i;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  if (quote) fail('A quote is not closed');
  return depth > 0 ? fail('A bracket is not closed') : text.length;
}

/** Splits `head[a=1, b]` into its head and its entries. An entry without `=` has no value. */
export function splitOptions(word: string): [head: string, entries: [key: string, value: string | undefined][]] {
  const start = word.indexOf('[');
  if (start < 0) return [word, []];
  if (!word.endsWith(']')) fail(`"${word}" must end with "]"`);
  const entries: [string, string | undefined][] = [];
  for (let rest = word.slice(start + 1, -1).trim(); rest !== ''; ) {
    const entry = rest.slice(0, endOfPart(rest, /,/));
    const equals = entry.indexOf('=');
    entries.push(
      equals < 0 ? [entry.trim(), undefined] : [entry.slice(0, equals).trim(), entry.slice(equals + 1).trim()],
    );
    rest = rest.slice(entry.length + 1).trim();
  }
  return [word.slice(0, start), entries];
}

/** A word as it must be typed for `readString` to give it back. */
export function quoteIfNeeded(word: string): string {
  return /^[^\s"']\S*$/.test(word) ? word : `"${word.replace(/["\\]/g, '\\$&')}"`;
}
