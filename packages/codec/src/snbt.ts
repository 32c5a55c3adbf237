import { MAX_DEPTH } from './checks.js';
import { invalid } from './failure.js';
import { type NbtElement, typeId } from './nbt-element.js';
import { shortestFloat } from './shortest-float.js';

const BARE_KEY = /^[A-Za-z_][\w.+-]*$/;

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function decimal(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The text form of a tag that is inside `depth` lists and compounds. */
export function toSnbt(tag: NbtElement, depth: number): string {
  typeId(tag);
  if (depth > MAX_DEPTH) throw invalid(`NBT is nested more than ${MAX_DEPTH} levels deep, or contains itself`);
  switch (tag.type) {
    case 'byte':
      return `${tag.value}b`;
    case 'short':
      return `${tag.value}s`;
    case 'int':
      return `${tag.value}`;
    case 'long':
      return `${tag.value}L`;
    case 'float':
      return `${decimal(shortestFloat(tag.value))}f`;
    case 'double':
      return `${decimal(tag.value)}d`;
    case 'string':
      return quote(tag.value);
    case 'byteArray':
      return `[B;${Array.from(tag.value, (element) => `${element}B`)}]`;
    case 'intArray':
      return `[I;${tag.value.join()}]`;
    case 'longArray':
      return `[L;${Array.from(tag.value, (element) => `${element}L`)}]`;
    case 'list':
      return `[${tag.value.map((element) => toSnbt(element, depth + 1))}]`;
    case 'compound': {
      const entries = Object.keys(tag.value)
        .sort()
        .map((key) => `${BARE_KEY.test(key) ? key : quote(key)}:${toSnbt(tag.value[key] as NbtElement, depth + 1)}`);
      return `{${entries}}`;
    }
  }
}
