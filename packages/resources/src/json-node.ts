import { Identifier, messageOf } from '@twillmc/core';
import { decodeText, lineFinder } from '@twillmc/core/text';
import type { Node } from 'jsonc-parser';
import { compilePattern, type PackFilterPattern, type PatternBudget } from './filter-pattern.js';
import { parseLenient, parseLenientTree } from './json-text.js';
import { checkSize, LIMITS } from './limits.js';
import { PackFileError } from './pack-file-error.js';

interface Source {
  readonly file: string;
  /** None for a value that was made in code. */
  readonly text: string | undefined;
  tree?: Node;
  lineAt?: (offset: number) => number;
}

const NUMBER_TEXT = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

/**
 * A value in a JSON file of a pack. Asking it for the wrong type throws a `PackFileError` with the file and line.
 *
 * @example
 * declare const manager: ResourceManager;
 * const json = manager.getResource('demo:wind.json').json();
 * const speed = json.get('speed').number(1);
 * const biomes = json.get('biomes').items().map((biome) => biome.identifier());
 */
export class JsonNode {
  /** What is written there, or `undefined` if nothing or `null` is. */
  readonly value: unknown;
  readonly #source: Source;
  readonly #parent: JsonNode | undefined;
  readonly #key: string | number;

  private constructor(value: unknown, source: Source, parent?: JsonNode, key: string | number = '') {
    this.value = value ?? undefined;
    this.#source = source;
    this.#parent = parent;
    this.#key = key;
  }

  /**
   * Reads a file in UTF-8 or UTF-16. Comments, trailing commas and raw line breaks in strings are accepted.
   *
   * @param file - What errors call the file.
   * @throws `INVALID_JSON` for wrong syntax, `INVALID_ENCODING` if the bytes are not text, or `LIMIT_EXCEEDED`.
   * @example
   * const json = JsonNode.parse(new TextEncoder().encode('{ "speed": 3 }'), 'wind.json');
   */
  static parse(bytes: Uint8Array, file: string): JsonNode {
    checkSize(file, bytes.length, LIMITS.jsonBytes);
    const text = decodeText(bytes, file);
    return new JsonNode(parseLenient(text, file), { file, text });
  }

  /** A value that was made in code, read as if it were in `file`. Its errors name no line. */
  static of(value: unknown, file: string): JsonNode {
    return new JsonNode(value, { file, text: undefined });
  }

  /** The file that it is in. */
  get file(): string {
    return this.#source.file;
  }

  /** Its line, counted from 1. For something absent, the line of what should hold it. */
  get line(): number {
    if (this.#source.text === undefined) return 1;
    this.#source.lineAt ??= lineFinder(this.#source.text);
    return this.#source.lineAt(this.#locate().offset);
  }

  /** Whether anything but `null` is written there. */
  get exists(): boolean {
    return this.value !== undefined;
  }

  /** Whether it is an object. */
  get isObject(): boolean {
    return typeof this.value === 'object' && !Array.isArray(this.value);
  }

  /**
   * Returns a member of this object. The member need not exist.
   *
   * @throws `INVALID_RESOURCE` if this value exists and is not an object.
   */
  get(name: string): JsonNode {
    const members = this.#members();
    return new JsonNode(Object.hasOwn(members, name) ? members[name] : undefined, this.#source, this, name);
  }

  /**
   * Returns the members of this object, or none if it is absent.
   *
   * @throws `INVALID_RESOURCE` if this value exists and is not an object.
   */
  entries(): [name: string, member: JsonNode][] {
    return Object.keys(this.#members()).map((name) => [name, this.get(name)]);
  }

  /**
   * Returns the items of this list, or none if it is absent.
   *
   * @throws `INVALID_RESOURCE` if this value exists and is not a list.
   */
  items(): JsonNode[] {
    if (!this.exists) return [];
    if (!Array.isArray(this.value)) throw this.expected('a list');
    return this.value.map((item, index) => new JsonNode(item, this.#source, this, index));
  }

  /**
   * Returns this value as a string.
   *
   * @param fallback - Returned if the value is absent. Without it, the value is required.
   * @throws `INVALID_RESOURCE` if the value is not a string.
   */
  string(fallback?: string): string {
    const value = this.value ?? fallback;
    if (typeof value !== 'string') throw this.expected('text');
    return value;
  }

  /**
   * Returns this value as a number. It may be written in quotes.
   *
   * @param fallback - Returned if the value is absent. Without it, the value is required.
   * @throws `INVALID_RESOURCE` if the value is not a finite number.
   */
  number(fallback?: number): number {
    const value =
      typeof this.value === 'string' && NUMBER_TEXT.test(this.value) ? +this.value : (this.value ?? fallback);
    if (!Number.isFinite(value)) throw this.expected('a number');
    return value as number;
  }

  /**
   * Returns this value as a whole number from `min` to `max`, both included.
   *
   * @param fallback - Returned if the value is absent. Without it, the value is required.
   * @throws `INVALID_RESOURCE` if the value has a fraction, or is out of range.
   */
  integer(min: number, max: number, fallback?: number): number {
    const value = this.number(fallback);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw this.expected(`a whole number from ${min} to ${max}`);
  }

  /**
   * Returns this number without its fraction, from `min` to `max`. That is how the game reads a whole number: 2.5 is 2.
   *
   * @param fallback - Returned if the value is absent. Without it, the value is required.
   * @throws `INVALID_RESOURCE` if the value is not a number, or is out of range.
   */
  truncated(min: number, max: number, fallback?: number): number {
    const value = Math.trunc(this.number(fallback)) + 0;
    if (value >= min && value <= max) return value;
    throw this.expected(`a whole number from ${min} to ${max}`);
  }

  /**
   * Returns this value as a boolean. It may be written in quotes.
   *
   * @param fallback - Returned if the value is absent. Without it, the value is required.
   * @throws `INVALID_RESOURCE` if the value is not true or false.
   */
  boolean(fallback?: boolean): boolean {
    const value = this.value ?? fallback;
    if (typeof value === 'boolean') return value;
    if (typeof value === 'string' && /^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
    throw this.expected('true or false');
  }

  /**
   * Returns this value as an identifier. A missing namespace means `minecraft`.
   *
   * @throws `INVALID_RESOURCE` if the value is not an identifier.
   */
  identifier(): Identifier {
    const text = this.string();
    try {
      return Identifier.parse(text);
    } catch (error) {
      throw this.error(`is wrong: ${messageOf(error)}`);
    }
  }

  /**
   * Returns this value as a regular expression for the parts of identifiers. It matches in linear time.
   *
   * @throws `INVALID_RESOURCE` if the pattern is wrong or not supported, or `LIMIT_EXCEEDED` if it is too long or
   * complex.
   */
  pattern(): PackFilterPattern {
    return this.patternWithin({ terms: LIMITS.filterTerms });
  }

  /** @internal Like `pattern`, for one of several that share a budget. */
  patternWithin(budget: PatternBudget): PackFilterPattern {
    const pattern = this.string();
    if (pattern.length > LIMITS.patternLength)
      throw this.error(`is longer than ${LIMITS.patternLength} characters`, 'LIMIT_EXCEEDED');
    try {
      return compilePattern(pattern, budget);
    } catch (error) {
      if (error instanceof RangeError) throw this.error(`is too complex: ${error.message}`, 'LIMIT_EXCEEDED');
      throw this.error(`is not a regular expression that Twill reads: ${messageOf(error)}`);
    }
  }

  /**
   * Returns an error, for you to throw, that says what this value should be.
   *
   * @param what - Completes "must be", such as `a list of three numbers`.
   * @example
   * declare const json: JsonNode;
   * const size = json.get('size');
   * if (size.items().length !== 3) throw size.expected('a list of three numbers');
   */
  expected(what: string): PackFileError {
    if (!this.exists) return this.error(`is missing: it must be ${what}`);
    return this.error(`must be ${what}, not ${(JSON.stringify(this.value) ?? 'a function').slice(0, 80)}`);
  }

  /**
   * Returns an error, for you to throw, with the file and line of this value.
   *
   * @param predicate - The rest of a sentence that starts with the path to this value.
   * @example
   * declare const json: JsonNode;
   * const speed = json.get('speed');
   * if (speed.number() < 0) throw speed.error('is negative');
   */
  error(predicate: string, code = 'INVALID_RESOURCE'): PackFileError {
    return new PackFileError(
      code,
      `${this.#path() || 'The file'} ${predicate}`,
      this.file,
      this.#source.text === undefined ? undefined : this.line,
    );
  }

  #members(): Record<string, unknown> {
    if (this.exists && !this.isObject) throw this.expected('an object');
    return (this.value ?? {}) as Record<string, unknown>;
  }

  #path(): string {
    if (!this.#parent) return '';
    const outer = this.#parent.#path();
    const key = this.#key;
    if (typeof key === 'string' && /^\w+$/.test(key)) return outer ? `${outer}.${key}` : key;
    return `${outer}[${JSON.stringify(key).slice(0, 120)}]`;
  }

  #locate(): Node {
    this.#source.tree ??= parseLenientTree(this.#source.text ?? '', this.file);
    if (!this.#parent) return this.#source.tree;
    const outer = this.#parent.#locate();
    if (!this.#parent.exists) return outer;
    if (typeof this.#key === 'number') return outer.children?.[this.#key] ?? outer;
    // Of two members with one name, the last counts.
    return outer.children?.findLast(({ children }) => children?.[0]?.value === this.#key)?.children?.[1] ?? outer;
  }
}
