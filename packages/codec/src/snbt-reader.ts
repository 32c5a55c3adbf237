import { MAX_DEPTH } from './checks.js';
import { invalid } from './failure.js';
import { checkedSize } from './modified-utf8.js';
import type { NbtElement, NbtType } from './nbt-element.js';
import { setOwn } from './own-keys.js';

const SPACE = /\s*/y;
const BARE_WORD = /[\w.+-]+/y;
const ARRAY_START = /([BIL]);/y;
const ARRAY_ELEMENT_TYPES: Readonly<Record<string, NbtType>> = { 'B;': 'byte', 'I;': 'int', 'L;': 'long' };
const WHOLE = /^([-+]?(?:0|[1-9]\d*))([bsl]?)$/i;
const DECIMAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([fd]?)$/i;
const ESCAPE = /[\\"'bfnrst]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:10|0[\da-fA-F])[\da-fA-F]{4}/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t' };
const WHOLE_TYPES = { b: ['byte', 8], s: ['short', 16], '': ['int', 32], l: ['long', 64] } as const;

function stringTag(value: string): NbtElement {
  checkedSize(value);
  return { type: 'string', value };
}

/** As in the game, a word that is no number of its type, such as `300b`, is a string. */
function bareValue(word: string): NbtElement {
  if (/^(true|false)$/i.test(word)) return { type: 'byte', value: word.toLowerCase() === 'true' ? 1 : 0 };
  const [, digits, size = ''] = WHOLE.exec(word) ?? [];
  if (digits !== undefined) {
    const [type, bits] = WHOLE_TYPES[size.toLowerCase() as keyof typeof WHOLE_TYPES];
    const value = BigInt(digits);
    if (BigInt.asIntN(bits, value) !== value) return stringTag(word);
    return type === 'long' ? { type, value } : { type, value: Number(value) };
  }
  const [, decimal, suffix] = DECIMAL.exec(word) ?? [];
  if (decimal === undefined || !(suffix || decimal.includes('.'))) return stringTag(word);
  const value = Number(decimal);
  return suffix?.toLowerCase() === 'f' ? { type: 'float', value: Math.fround(value) } : { type: 'double', value };
}

class SnbtReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  readAll(): NbtElement {
    const tag = this.#value(0);
    return this.#peek() === undefined ? tag : this.#expected('the end');
  }

  #value(depth: number): NbtElement {
    if (depth > MAX_DEPTH) throw invalid(`SNBT is nested more than ${MAX_DEPTH} levels deep`);
    if (this.#skip('{')) return this.#compound(depth + 1);
    if (this.#skip('[')) return this.#list(depth + 1);
    const quoted = this.#quoted();
    if (quoted !== undefined) return stringTag(quoted);
    const word = this.#match(BARE_WORD) ?? this.#expected('a value');
    return bareValue(word);
  }

  #compound(depth: number): NbtElement {
    const value: Record<string, NbtElement> = {};
    this.#each('}', () => {
      const key = this.#quoted() ?? this.#match(BARE_WORD) ?? this.#expected('a name');
      if (!this.#skip(':')) this.#expected('":"');
      setOwn(value, key, this.#value(depth));
    });
    return { type: 'compound', value };
  }

  #list(depth: number): NbtElement {
    const arrayStart = this.#match(ARRAY_START);
    const type = arrayStart === undefined ? undefined : ARRAY_ELEMENT_TYPES[arrayStart];
    const elements: NbtElement[] = [];
    this.#each(']', () => {
      const start = this.#at;
      const element = this.#value(depth);
      if (type && element.type !== type) this.#expected(`an element of the type ${type}`, start);
      elements.push(element);
    });
    if (!type) return { type: 'list', value: elements };
    const values = elements.map(({ value }) => value);
    if (type === 'long') return { type: 'longArray', value: BigInt64Array.from(values as bigint[]) };
    if (type === 'int') return { type: 'intArray', value: Int32Array.from(values as number[]) };
    return { type: 'byteArray', value: Int8Array.from(values as number[]) };
  }

  #each(end: string, readOne: () => void): void {
    while (!this.#skip(end)) {
      readOne();
      if (!this.#skip(',') && this.#peek() !== end) this.#expected(`"," or "${end}"`);
    }
  }

  #quoted(): string | undefined {
    const quote = this.#peek();
    if (quote !== '"' && quote !== "'") return undefined;
    this.#at++;
    let value = '';
    for (;;) {
      const character = this.#text[this.#at] ?? this.#expected('a closing quote');
      this.#at++;
      if (character === quote) return value;
      value += character === '\\' ? this.#escaped() : character;
    }
  }

  #escaped(): string {
    const code = this.#match(ESCAPE) ?? this.#expected('an escape such as \\\\ or \\n', this.#at - 1);
    return code.length > 1 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code);
  }

  #peek(): string | undefined {
    this.#match(SPACE);
    return this.#text[this.#at];
  }

  #skip(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#at++;
    return found;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #expected(what: string, at: number = this.#at): never {
    const near = this.#text.slice(at, at + 20);
    throw invalid(`SNBT needs ${what} at ${near ? `character ${at + 1}: ${near}` : 'its end'}`);
  }
}

/** The tag that a text stands for. */
export function fromSnbt(text: string): NbtElement {
  if (typeof text !== 'string') throw invalid(`SNBT is a string, not ${typeof text}`);
  return new SnbtReader(text).readAll();
}
