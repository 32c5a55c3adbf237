import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { encodeLike } from '@twillmc/core/internal';
import { writeFileAtomic } from '@twillmc/core/node';
import { decodeText, lineFinder } from '@twillmc/core/text';
import { FolderFiles } from '@twillmc/game/node';
// properties-file is the better known library, but it refuses a whole file for one path such as C:\users.
import { type Pair, parseLines } from 'dot-properties';

const FILE = 'server.properties';
const MAX_BYTES = 1024 * 1024;

/** One key of the file, with its value. */
export interface Property {
  /** In lower case. */
  readonly key: string;
  readonly value: string;
  readonly line: number;
  /** Where the key starts and ends in the text, and where the value does. */
  readonly range: readonly [number, number, number, number];
}

/** Java reads ASCII the same in every encoding. */
function escapeText(text: string): string {
  return text.replace(/^[ =:]|\\|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function parse(text: string): Property[] {
  const lineAt = lineFinder(text);
  // The library does not continue a line that ends in a lone CR.
  const lines = parseLines(text.replace(/\r(?!\n)/g, '\n'), true);
  return lines
    .filter((line): line is Required<Pair> => line.type === 'PAIR')
    .map(({ key, value, range }) => ({ key: key.trim().toLowerCase(), value: value.trimEnd(), range }))
    .filter(({ key }) => !/^([#!]|$)/.test(key))
    .map((property) => ({ ...property, line: lineAt(property.range[0]) }));
}

/** What to append to the message about a bad value, if it shows a common mistake. */
function hintFor(value: string): string {
  if (/\s[#!]/.test(value)) return '. A comment needs a line of its own';
  if (/^["']/.test(value)) return '. Remove the quotes';
  return '';
}

interface Decoded {
  readonly text: string;
  readonly isLatin1?: boolean;
  /** The bytes of a changed text, in the same encoding. */
  encode(text: string): Uint8Array;
}

/** As in the game, what is not UTF-8 is ISO 8859-1. */
function decode(bytes: Uint8Array, file: string): Decoded {
  try {
    return { text: decodeText(bytes, file), encode: (text) => encodeLike(text, bytes) };
  } catch (error) {
    // Zero bytes belong to UTF-16 or UTF-32.
    if (bytes.includes(0)) throw error;
    const whole = Buffer.from(bytes).toString('latin1');
    const mark = whole.startsWith('\xef\xbb\xbf') ? whole.slice(0, 3) : '';
    return { text: whole.slice(mark.length), isLatin1: true, encode: (text) => Buffer.from(mark + text, 'latin1') };
  }
}

async function load(dir: string): Promise<Decoded & { file: string }> {
  const files = new FolderFiles(dir);
  const file = files.describe(FILE);
  const bytes = await files.read(FILE, MAX_BYTES).catch((cause: NodeJS.ErrnoException) => {
    // Whoever runs in the folder explains that it is a file.
    if (cause.code === 'ENOTDIR') return undefined;
    if (cause instanceof TwillError) throw cause;
    throw new TwillError('INVALID_ARGUMENT', `${file} cannot be read: ${messageOf(cause)}`, { cause });
  });
  return { file, ...decode(bytes ?? new Uint8Array(), file) };
}

/**
 * A server's `server.properties`, in Java's properties format. Keys match in any letter case, and the last of a key
 * counts. A key that is absent or empty gives `undefined`; a bad value throws, naming the file and the line.
 */
export class ServerProperties {
  /** The file's path, for messages. */
  readonly file: string;
  /** In the order of the file, repeated keys included. */
  readonly all: readonly Property[];
  /** The keys whose value has been asked for. */
  readonly asked: Set<string> = new Set();
  /** The properties whose letters beyond ASCII were read as ISO 8859-1, which may be the wrong code page. */
  guessed: readonly Property[] = [];
  readonly #byKey: ReadonlyMap<string, Property>;
  readonly #text: string;
  readonly #onBadValue: ((problem: Problem) => void) | undefined;

  /** With `onBadValue`, a bad value goes there and counts as absent. */
  constructor(text: string, file: string, onBadValue?: (problem: Problem) => void) {
    this.file = file;
    this.all = parse(text);
    this.#byKey = new Map(this.all.map((property) => [property.key, property]));
    this.#text = text;
    this.#onBadValue = onBadValue;
  }

  /** Reads the file in a server's folder. If there is none, every key is absent. */
  static async read(dir: string, onBadValue?: (problem: Problem) => void): Promise<ServerProperties> {
    const { text, file, isLatin1 } = await load(dir);
    const properties = new ServerProperties(text, file, onBadValue);
    if (isLatin1)
      properties.guessed = properties.all.filter(({ range }) => /[\x80-\xff]/.test(text.slice(range[2], range[3])));
    return properties;
  }

  /** Changes or adds one value in the file as it now is. Its encoding and all its other bytes stay. */
  static async save(dir: string, key: string, value: string): Promise<void> {
    const { text, file, encode } = await load(dir);
    await writeFileAtomic(file, encode(new ServerProperties(text, file).textWith(key, value)));
  }

  /** The file's text with one value changed or added. */
  textWith(key: string, value: string): string {
    const text = this.#text;
    const old = this.#byKey.get(key);
    if (old?.value === value) return text;
    if (old) {
      const [, keyEnd, start, end] = old.range;
      return `${text.slice(0, start)}${keyEnd === start ? '=' : ''}${escapeText(value)}${text.slice(end)}`;
    }
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const ended = /(^|[\r\n])$/.test(text) ? text : text + lineEnd;
    // A last line that ends in a backslash would take the new one for its own rest.
    const gap = /\\(\r\n?|\n)$/.exec(ended)?.[1] ?? '';
    return `${ended}${gap}${key}=${escapeText(value)}${lineEnd}`;
  }

  /** A value as text. */
  string(key: string): string | undefined {
    this.asked.add(key);
    return this.#byKey.get(key)?.value || undefined;
  }

  /** A value as `convert` reads it. If that gives `undefined`, this throws and says that it must be `expected`. */
  parse<T>(key: string, expected: string, convert: (text: string) => T | undefined): T | undefined {
    const text = this.string(key);
    if (text === undefined) return undefined;
    const value = convert(text);
    if (value !== undefined) return value;
    const line = this.#byKey.get(key)?.line;
    const message = `${key} must be ${expected}, not ${JSON.stringify(text.slice(0, 100))}${hintFor(text)}`;
    if (!this.#onBadValue) throw new TwillError('INVALID_VALUE', `${this.file}, line ${line}: ${message}`);
    this.#onBadValue({ code: 'INVALID_VALUE', message, file: this.file, line });
    return undefined;
  }

  /** A whole number within a range. */
  integer(key: string, min: number, max: number): number | undefined {
    return this.parse(key, `a whole number from ${min} to ${max}`, (text) =>
      /^[+-]?\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
    );
  }

  /** One of some lower-case words, in any letter case. */
  oneOf<const Word extends string>(key: string, words: readonly Word[]): Word | undefined {
    return this.parse(key, `one of ${words.join(', ')}`, (text) => words.find((word) => word === text.toLowerCase()));
  }

  /** `true` or `false`. The game reads any other word as `false`, which would hide a typo. */
  boolean(key: string): boolean | undefined {
    const word = this.oneOf(key, ['true', 'false']);
    return word && word === 'true';
  }
}
