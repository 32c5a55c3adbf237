import { TwillError } from '@twillmc/core';
import { checkSize, invalid } from './checks.js';
import { meaningOf, type TagArguments, type TagMeaning, tagName } from './markup-tags.js';
import { Text, type TextValue } from './text.js';

// An escape, a placeholder, an end tag, or the start of a tag.
const TOKEN = /\\([\\<{'"])|\{([\w.-]+)\}|<\/(!?[#\w]*)(?::[^<>]*)?>|<(!?#?\w+)(?=[:>]|\/>)/g;
const ARGUMENT = /:(?:'((?:\\.|[^\\'])*)'(?=[:>]|\/>)|"((?:\\.|[^\\"])*)"(?=[:>]|\/>)|([^:<>]*))/sy;
const IN_ARGUMENT = /\\([\\<{'"])|\{([\w.-]+)\}/g;
const MAX_SECTION_SIGNS = 256;

/** Returns the value of a placeholder, or `undefined` to leave it as it is written. */
export type Placeholders = (name: string) => TextValue | undefined;

interface OpenTag {
  readonly name: string;
  readonly apply: (inner: Text) => Text;
  readonly parts: (string | Text)[];
}

/** A game client reads `§c` as a colour even in a literal, but not when the two characters are in different ones. */
function withoutLegacyCodes(value: TextValue): Text {
  if (typeof value !== 'string' || !value.includes('§')) return Text.of(value);
  const pieces = value.split(/(?<=§)/);
  return pieces.length > MAX_SECTION_SIGNS ? Text.literal(value.replaceAll('§', '')) : Text.join(pieces, '');
}

/** The parts as one text without a style of its own. */
function joined(parts: readonly (string | Text)[]): Text {
  const [first, ...rest] = parts;
  return typeof first === 'string' ? Text.literal(first).append(...rest) : Text.join(parts, '');
}

/** The arguments that begin at `start`, and where their tag ends. Without a `>` it is no tag. */
function readArguments(source: string, start: number): { written: string[]; end: number } | undefined {
  const written: string[] = [];
  let end = source.startsWith('/>', start) ? start + 1 : start;
  while (source[end] === ':') {
    ARGUMENT.lastIndex = end;
    const [all, single, double, bare = ''] = ARGUMENT.exec(source) as RegExpExecArray;
    written.push(single ?? double ?? bare);
    end += all.length;
  }
  if (source.startsWith('/>', end)) end++;
  return source[end] === '>' ? { written, end: end + 1 } : undefined;
}

function readTag(
  name: string,
  written: readonly string[],
  placeholders: Placeholders,
  depth: number,
): TagMeaning | undefined {
  let hasValues = false;
  const at = (index: number, toEnd = false): string => {
    if (index >= written.length) invalid('It needs another argument');
    return written.slice(index, toEnd ? undefined : index + 1).join(':');
  };
  const fill = (argument: string, encode?: (value: string) => string): string =>
    argument.replace(IN_ARGUMENT, (all, escaped: string | undefined, key: string, offset: number) => {
      if (escaped !== undefined) return escaped;
      const value = placeholders(key);
      if (value === undefined) return all;
      hasValues = true;
      // A value at the start of a link is the link, and elsewhere a part of it.
      return encode && offset > 0 ? encode(String(value)) : String(value);
    });
  const args: TagArguments = {
    count: written.length,
    word: (index) => fill(at(index)),
    rest: (index, encode) => fill(at(index, true), encode),
    text: (index, toEnd) => readMarkup(at(index, toEnd), placeholders, depth + 1),
  };
  try {
    return meaningOf(name, args);
  } catch (error) {
    if (!(error instanceof TwillError) || error.code === 'LIMIT_EXCEEDED') throw error;
    // A value may come from a player, and must not make the message fail.
    if (hasValues) return (inner) => inner;
    return invalid(`The tag <${[name, ...written].join(':').slice(0, 80)}> is wrong. ${error.message}`);
  }
}

/** Reads markup. The values of placeholders are never read as markup. */
export function readMarkup(source: string, placeholders: Placeholders, depth = 0): Text {
  const open: OpenTag[] = [{ name: '', apply: (inner) => inner, parts: [] }];
  // The end tag of one that a reset or an outer end tag has closed is no mistake.
  const seen = new Set<string>();
  const add = (part: string | Text): void => {
    const { parts } = open.at(-1) as OpenTag;
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') {
      parts[parts.length - 1] += part;
    } else if (part !== '') {
      parts.push(part);
      checkSize(depth + open.length, parts.length);
    }
  };
  const closeFrom = (index: number): void => {
    while (open.length > index) {
      const { apply, parts } = open.pop() as OpenTag;
      if (parts.length > 0) add(apply(joined(parts)));
    }
  };
  const endTag = (written: string, offset: number): void => {
    const name = tagName(written);
    const index = name === '' ? open.length - 1 : open.map((tag) => tag.name).lastIndexOf(name);
    if (index > 0) closeFrom(index);
    else if (!seen.has(name)) {
      invalid(`</${written}> at character ${offset + 1} ends no tag. Check its spelling, or write \\< to show it`);
    }
  };
  /** Returns where the tag ends, or `undefined` if it is none. */
  const startTag = (name: string, start: number): number | undefined => {
    const tag = readArguments(source, start);
    if (!tag) return undefined;
    if (tagName(name) === 'reset') {
      closeFrom(1);
      return tag.end;
    }
    const meaning = readTag(name, tag.written, placeholders, depth + open.length);
    if (!meaning) return undefined;
    seen.add(tagName(name));
    if (meaning instanceof Text) {
      add(meaning);
    } else {
      open.push({ name: tagName(name), apply: meaning, parts: [] });
      checkSize(depth + open.length, 0);
    }
    return tag.end;
  };

  let position = 0;
  for (const token of source.matchAll(TOKEN)) {
    const [all, escaped, key, ending, starting] = token;
    const { index } = token;
    if (index < position) continue;
    add(source.slice(position, index));
    position = index + all.length;
    if (escaped !== undefined) add(escaped);
    else if (ending !== undefined) endTag(ending, index);
    else if (key !== undefined) {
      const value = placeholders(key);
      add(value === undefined ? all : withoutLegacyCodes(value));
    } else {
      const end = startTag(starting as string, position);
      if (end === undefined) add(all);
      else position = end;
    }
  }
  add(source.slice(position));
  closeFrom(1);
  return joined((open[0] as OpenTag).parts);
}
