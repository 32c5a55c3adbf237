import { lineFinder } from '@twillmc/core/text';
import { type ConfigData, MAX_DEPTH } from '../../model/data.js';
import { checkDepth, type FileNode, listNode, tableNode } from './format.js';
import type { Span } from './text-edits.js';

/** Where a value of JSON or JSON5 stands. */
export interface JsonValue {
  readonly span: Span;
  /** Those of a list or table. */
  readonly entries?: readonly JsonEntry[];
}

export interface JsonEntry {
  /** Where its name is, in a table. */
  readonly name?: Span;
  readonly value: JsonValue;
}

// Comments, texts, brackets and bare words. Commas and colons tell nothing in a text that is known to be valid.
const TOKENS = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\]+|\\[\s\S])*"|'(?:[^'\\]+|\\[\s\S])*'|[[\]{}]|[^\s,:[\]{}/]+/g;
// JSON's line comments go on past U+2028.
const JSON_TOKENS = new RegExp(`//[^\\n]*|${TOKENS.source}`, 'g');

/** The places of the values and comments of a text that a parser has accepted. The parsers do not tell them. */
export function outlineJson(text: string, isJson5: boolean): { root: JsonValue | undefined; comments: Span[] } {
  const comments: Span[] = [];
  type Open = { readonly start: number; readonly entries: JsonEntry[]; name?: Span };
  const stack: Open[] = [{ start: -1, entries: [] }];
  const add = (value: JsonValue): void => {
    const open = stack.at(-1) as Open;
    const isName = text[open.start] === '{' && !open.name;
    if (!isName) open.entries.push({ name: open.name, value });
    open.name = isName ? value.span : undefined;
  };
  for (const { 0: token, index } of text.matchAll(isJson5 ? TOKENS : JSON_TOKENS)) {
    const end = index + token.length;
    if (token.startsWith('/')) comments.push([index, end]);
    else if (token === '{' || token === '[') {
      stack.push({ start: index, entries: [] });
      if (stack.length - 1 > MAX_DEPTH) checkDepth(stack.length - 1, lineFinder(text)(index));
    } else if (token === '}' || token === ']') {
      const { start, entries } = stack.pop() as Open;
      add({ span: [start, end], entries });
    } else add({ span: [index, end] });
  }
  return { root: stack[0]?.entries[0]?.value, comments };
}

/** Gives the value of the text of a scalar. */
export type Decode = (source: string) => ConfigData;

export function nameOf(text: string, name: Span, decode: Decode): string {
  const source = text.slice(...name);
  return (/^["']/.test(source) ? decode(source) : decode(`"${source}"`)) as string;
}

/** What an outline holds. A text with only comments is an empty table. */
export function readOutline(text: string, root: JsonValue | undefined, decode: Decode): FileNode {
  const lineAt = lineFinder(text);
  const read = ({ name, value: { span, entries } }: JsonEntry): FileNode => {
    const line = lineAt((name ?? span)[0]);
    if (entries && text[span[0]] === '[') return listNode(line, entries.map(read));
    if (entries)
      return tableNode(
        line,
        entries.map((entry) => [nameOf(text, entry.name as Span, decode), read(entry)]),
      );
    const source = text.slice(...span);
    const value = decode(source);
    return { line, value, typed: typeof value === 'number' ? { text: source, mayBeText: false } : undefined };
  };
  return root ? read({ value: root }) : tableNode(1, []);
}
