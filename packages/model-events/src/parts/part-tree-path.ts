import { TwillError } from '@twillmc/core';

const FORBIDDEN = /[^a-z0-9._/-]/u;

/**
 * The names of the parts from a model's root down to one part. The root's path is empty. Paths are compared by whole
 * names, so `left_arm` does not end with `arm`.
 *
 * @example
 * PartTreePath.of('head/hat').beginsWith('head'); // true
 */
export class PartTreePath implements Iterable<string> {
  readonly #names: readonly string[];

  private constructor(names: readonly string[]) {
    this.#names = names;
  }

  /**
   * Reads names joined by `/`. Space around the text, one leading slash and trailing slashes are dropped. No text at
   * all is the root.
   *
   * @throws `INVALID_PART_PATH` for a character outside `a-z 0-9 . _ - /`. So does every method that takes a path.
   */
  static of(path?: PartTreePath | string | null): PartTreePath {
    if (path instanceof PartTreePath) return path;
    if (typeof (path ?? '') !== 'string') {
      throw new TwillError('INVALID_PART_PATH', `A part path is text such as "head/hat", not ${String(path)}`);
    }
    const text = path?.trim() ?? '';
    const wrong = FORBIDDEN.exec(text)?.[0];
    if (wrong !== undefined) {
      const found = `${JSON.stringify(text)} has ${JSON.stringify(wrong)}`;
      throw new TwillError('INVALID_PART_PATH', `The part path ${found}; only a-z 0-9 . _ - and / are allowed`);
    }
    const names = text.replace(/^\//, '').split('/');
    while (names.at(-1) === '') names.pop();
    return new PartTreePath(names);
  }

  /** How many names it has. */
  get depth(): number {
    return this.#names.length;
  }

  /** Whether it has no names. */
  get isRoot(): boolean {
    return this.#names.length === 0;
  }

  /** The part's own name, which is empty for the root. */
  get last(): string {
    return this.#names.at(-1) ?? '';
  }

  /** The first place where the names of `path` occur in a row, or -1. The empty path is found at 0. */
  indexOf(path: PartTreePath | string): number {
    const other = PartTreePath.of(path);
    for (let start = 0; start + other.depth <= this.depth; start++) if (this.#hasAt(other, start)) return start;
    return -1;
  }

  /** Whether the names of `path` occur in a row. */
  includes(path: PartTreePath | string): boolean {
    return this.indexOf(path) !== -1;
  }

  /** Whether its first names are those of `path`. */
  beginsWith(path: PartTreePath | string): boolean {
    return this.#hasAt(PartTreePath.of(path), 0);
  }

  /** Whether its last names are those of `path`. */
  endsWith(path: PartTreePath | string): boolean {
    const other = PartTreePath.of(path);
    return this.#hasAt(other, this.depth - other.depth);
  }

  /** Whether both have the same names. */
  equals(path: PartTreePath | string): boolean {
    const other = PartTreePath.of(path);
    return this.depth === other.depth && this.#hasAt(other, 0);
  }

  /** The names, joined by `/`. */
  toString(): string {
    return this.#names.join('/');
  }

  /** As {@link PartTreePath.toString}. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#names.values();
  }

  #hasAt(other: PartTreePath, start: number): boolean {
    for (let i = 0; i < other.depth; i++) if (this.#names[start + i] !== other.#names[i]) return false;
    return true;
  }
}
