import { readFileSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, TwillError } from '@twillmc/core';
import { decodeText, findJsonFault } from '@twillmc/core/text';
import { visit } from 'jsonc-parser';
import { type Fault, isRecord, show } from '../metadata.js';

const MAX_BYTES = 1024 * 1024;
const MAX_DEPTH = 64;

/** What is at `path`, or nothing if there is no such path. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE'].includes(code)) return undefined;
    throw new TwillError('UNREADABLE_FILE', `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}

/** A `package.json`, which knows the line of each of its fields. */
export class PackageFile {
  readonly path: string;
  readonly #bytes: Uint8Array;
  readonly #lines = new Map<string, number>();
  readonly #repeated: Fault[] = [];

  private constructor(path: string, bytes: Uint8Array) {
    this.path = path;
    this.#bytes = bytes;
  }

  /** The file in `folder`, if there is one. */
  static in(folder: string): PackageFile | undefined {
    const path = join(folder, 'package.json');
    const stats = statOf(path);
    if (!stats?.isFile()) return undefined;
    if (stats.size > MAX_BYTES) throw new TwillError('INVALID_MANIFEST', `${path} is larger than the limit of 1 MiB`);
    try {
      return new PackageFile(path, readFileSync(path));
    } catch (cause) {
      throw new TwillError('UNREADABLE_FILE', `Cannot read ${path}: ${messageOf(cause)}`, { cause });
    }
  }

  /** Whether the file, however damaged and in whatever encoding, has something like a `twill` key. */
  get mentionsTwill(): boolean {
    return /\btwill\W{0,4}\s*:/i.test(Buffer.from(this.#bytes).toString('latin1').replaceAll('\0', ''));
  }

  /** Whether the file starts with UTF-8's byte-order mark. */
  get hasByteOrderMark(): boolean {
    return this.#bytes[0] === 0xef;
  }

  /** The fields that {@link PackageFile.parse} met twice. JSON would silently drop the first. */
  get repeatedFields(): readonly Fault[] {
    return this.#repeated;
  }

  /** Reads the file as strictly as Node does when it imports from the package. */
  parse(): Record<string, unknown> {
    const text = decodeText(this.#bytes, this.path);
    const unmarked = Buffer.from(this.#bytes)
      .toString('utf8')
      .replace(/^\uFEFF/, '');
    if (unmarked !== text) {
      const reason = unmarked.startsWith('\uFEFF') ? 'starts with two byte-order marks' : 'is UTF-16 text';
      throw new TwillError('INVALID_ENCODING', `${this.path} ${reason}, which Node cannot read. Save it as UTF-8`);
    }
    this.#scan(text);
    const json: unknown = JSON.parse(text);
    if (isRecord(json)) return json;
    throw new TwillError('INVALID_MANIFEST', `${this.path}:1: must hold an object, not ${show(json)}`);
  }

  /** One error for all `faults`, with a line for each. A missing field gets the line of its parent. */
  errorFor(faults: readonly Fault[]): TwillError {
    const lineOf = (path: readonly string[]): number =>
      path.length === 0 ? 1 : (this.#lines.get(JSON.stringify(path)) ?? lineOf(path.slice(0, -1)));
    const lines = [...faults]
      .sort((a, b) => lineOf(a.path) - lineOf(b.path))
      .map(({ path, message }) => `${this.path}:${lineOf(path)}: ${path.join('.')} ${message}`);
    return new TwillError('INVALID_MANIFEST', lines.join('\n'));
  }

  #scan(text: string): void {
    const fault = findJsonFault(text, { maxDepth: MAX_DEPTH, strict: true });
    if (fault) throw new TwillError('INVALID_MANIFEST', `${this.path}:${fault.line}: ${fault.message}`);
    visit(text, {
      onObjectProperty: (name, _offset, _length, line, _column, parents) => {
        const path = [...parents().map(String), name];
        const key = JSON.stringify(path);
        const earlier = this.#lines.get(key);
        if (earlier) this.#repeated.push({ path, message: `is already given on line ${earlier}` });
        this.#lines.set(key, line + 1);
      },
    });
  }
}
