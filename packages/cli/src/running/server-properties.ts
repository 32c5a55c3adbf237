import { messageOf, TwillError } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import { FolderFiles } from '@twillmc/game/node';

const FILE = 'server.properties';
const MAX_BYTES = 1024 * 1024;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescapeText(text: string): string {
  return text.replace(/\\(u[\da-f]{4}|.|$)/gis, (_, escaped: string) =>
    escaped.length === 5 ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16)) : (ESCAPES[escaped] ?? escaped),
  );
}

/** Java reads ASCII the same in every encoding. */
function escapeText(text: string): string {
  return text.replace(/^[ =:]|\\|[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function continues(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/**
 * A server's `server.properties`, in Java's properties format. Keys match in any letter case, and the last of a key
 * counts. A key that is absent or empty gives `undefined`; a bad value throws, naming the file and the line.
 */
export class ServerProperties {
  /** The file's path, for messages. */
  readonly file: string;
  readonly #entries = new Map<string, { readonly value: string; readonly line: number; readonly last: number }>();
  readonly #text: string;

  constructor(text: string, file: string) {
    this.file = file;
    this.#text = text;
    const lines = text.split(/\r\n?|\n/);
    for (let index = 0; index < lines.length; index++) {
      const line = index + 1;
      let part = (lines[index] as string).trimStart();
      if (/^([#!]|$)/.test(part)) continue;
      let entry = '';
      for (; continues(part); part = (lines[++index] ?? '').trimStart()) entry += part.slice(0, -1);
      const [, key = '', value = ''] = /^([^\s=:]*)\s*[=:]?\s*(.*)$/s.exec(entry + part) ?? [];
      this.#entries.set(unescapeText(key).toLowerCase(), {
        value: unescapeText(value).trimEnd(),
        line,
        last: index + 1,
      });
    }
  }

  /** Reads the file in a server's folder. If there is none, every key is absent. */
  static async read(dir: string): Promise<ServerProperties> {
    const files = new FolderFiles(dir);
    const file = files.describe(FILE);
    const bytes = await files.read(FILE, MAX_BYTES).catch((cause: NodeJS.ErrnoException) => {
      // Whoever runs in the folder explains that it is a file.
      if (cause.code === 'ENOTDIR') return undefined;
      if (cause instanceof TwillError) throw cause;
      throw new TwillError('INVALID_ARGUMENT', `${file} cannot be read: ${messageOf(cause)}`, { cause });
    });
    return new ServerProperties(bytes ? decodeText(bytes, file) : '', file);
  }

  /** The file's text with one value changed or added. Every other line stays as it is. */
  textWith(key: string, value: string): string {
    const lines = this.#text.split(/\r\n?|\n/);
    if (lines.at(-1) === '') lines.pop();
    const entry = this.#entries.get(key);
    // A last line that ends in a backslash would take the new one for its own rest.
    if (!entry && continues(lines.at(-1) ?? '')) lines.push('');
    const { line, last } = entry ?? { line: lines.length + 1, last: lines.length };
    lines.splice(line - 1, last - line + 1, `${key}=${escapeText(value)}`);
    return [...lines, ''].join(this.#text.includes('\r\n') ? '\r\n' : '\n');
  }

  /** A value as text. */
  string(key: string): string | undefined {
    return this.#entries.get(key)?.value || undefined;
  }

  /** A value as `convert` reads it. If that gives `undefined`, this throws and says that it must be `expected`. */
  parse<T>(key: string, expected: string, convert: (text: string) => T | undefined): T | undefined {
    const text = this.string(key);
    if (text === undefined) return undefined;
    const value = convert(text);
    if (value !== undefined) return value;
    const place = `${this.file}, line ${this.#entries.get(key)?.line}`;
    throw new TwillError(
      'INVALID_VALUE',
      `${place}: ${key} must be ${expected}, not ${JSON.stringify(text.slice(0, 100))}`,
    );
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

  /** `true` or `false`. The game reads any other word as `false`, which would hide a slip. */
  boolean(key: string): boolean | undefined {
    const word = this.oneOf(key, ['true', 'false']);
    return word && word === 'true';
  }
}
