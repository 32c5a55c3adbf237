import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import type { Keys } from '../../model/data.js';
import { ConfigFileError, checkDepth, type FileNode, listNode, tableNode } from './format.js';

/** TOML builds a table up from lines anywhere in the file. */
interface PartialTable {
  readonly line: number;
  readonly isList: boolean;
  readonly entries: Map<string, PartialTable | FileNode>;
}

export function keysOf({ key }: AST.TOMLKeyValue): Keys {
  return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
}

/** What to do, by how the faulty line looks. The parser says only what it did not expect. */
const HINTS: readonly [line: RegExp, hint: string][] = [
  [/^\s*(\/\/|;)/, 'A comment starts with #'],
  [/^\s*[^\s=:#[]+\s*:(?![\w./-]+\s*=)/, 'A key is followed by =, not by a colon'],
  [/^\s*[\w.-]+( +[\w.-]+)+\s*=|^\s*[^\s="'#[{]*[^\w\s="'#[{.-][^\s="'#]*\s*=/, 'Put the key in quotes'],
  [/=\s*(null|none|nil)?\s*(#|$)/i, 'TOML has no empty value. Remove the line, or give one'],
  [/=\s*(?!true|false)([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])\s*(#|$)/, 'Write true and false in lower case'],
  [/"[^"]*\\[^btnfre"\\]/, 'A backslash in text must be doubled'],
  [/=\s*[+-]?(\d+,\d+|\.\d+|\d+\.|0\d+)\s*(#|$)/, 'Write a number as 0.5 or 7, or put it in quotes if it is text'],
  [/=\s*(?!(true|false|[\d+-][\w.+-]*)\s*(#|$))[^\s"'[{\u2018-\u201e]/, 'Put text in straight quotes'],
];

function hintFor({ message, lineNumber }: ParseError, text: string): string {
  if (/multiple times|redefin/i.test(message)) return '. Keep one';
  const line = (text.split('\n')[lineNumber - 1] ?? '').slice(0, 500);
  return `. ${HINTS.find(([pattern]) => pattern.test(line))?.[1] ?? 'Check the quotes, commas and brackets here and just above'}`;
}

export function parseProgram(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: '1.1' });
  } catch (error) {
    // The parser passes all characters of a value to one call.
    if (error instanceof RangeError)
      throw new ConfigFileError('One of its values is too long to read', undefined, 'LIMIT_EXCEEDED');
    if (!(error instanceof ParseError)) throw error;
    throw new ConfigFileError(`Invalid TOML: ${error.message}${hintFor(error, text)}`, error.lineNumber);
  }
}

function descend(table: PartialTable, keys: readonly (string | number)[], line: number): PartialTable {
  return keys.reduce((parent: PartialTable, key, i) => {
    const child = parent.entries.get(String(key)) ?? {
      line,
      isList: typeof keys[i + 1] === 'number',
      entries: new Map(),
    };
    parent.entries.set(String(key), child);
    return child as PartialTable;
  }, table);
}

function fill(table: PartialTable, pairs: readonly AST.TOMLKeyValue[], depth: number): PartialTable {
  for (const pair of pairs) {
    const keys = keysOf(pair);
    const { line } = pair.loc.start;
    checkDepth(depth + keys.length, line);
    descend(table, keys.slice(0, -1), line).entries.set(keys.at(-1) as string, toNode(pair.value, depth + keys.length));
  }
  return table;
}

function toNode(node: AST.TOMLContentNode, depth: number): FileNode {
  const { line } = node.loc.start;
  if (node.type !== 'TOMLValue') checkDepth(depth + 1, line);
  if (node.type === 'TOMLArray') {
    const items = node.elements.map((element) => toNode(element, depth + 1));
    return listNode(line, items);
  }
  if (node.type === 'TOMLInlineTable')
    return finish(fill({ line, isList: false, entries: new Map() }, node.body, depth));
  if ('datetime' in node) return { line, value: node.datetime };
  // Without its underscores, and with all its digits.
  return { line, value: node.value, typed: 'number' in node ? { text: node.number, mayBeText: false } : undefined };
}

function finish(node: PartialTable | FileNode): FileNode {
  if (!('entries' in node)) return node;
  const entries = [...node.entries].map(([key, child]) => [key, finish(child)] as const);
  if (!node.isList) return tableNode(node.line, entries);
  const items = entries.map(([, child]) => child);
  return listNode(node.line, items);
}

// Strings and comments, whose brackets and dots do not count, and then the marks that do. An open string ends its line.
const TOKENS =
  /"""(?:\\.|[^\\])*?(?:"{3,5}|$)|'{3}.*?(?:'{3,5}|$)|"(?:\\.|[^\\"\n])*"?|'[^'\n]*'?|#[^\n]*|[[\]{}.,=\n]/gs;

/** Refuses what is plainly too deep before the parser, which has no limit of its own, spends time on it. */
function checkRoughDepth(text: string): void {
  let [brackets, dots, line] = [0, 0, 1];
  for (const [token] of text.matchAll(TOKENS)) {
    if (token === '[' || token === '{') brackets++;
    if (token === ']' || token === '}') brackets--;
    if (token === '.') dots++;
    if (token === ',' || token === '=' || token === '\n') dots = 0;
    checkDepth(Math.max(brackets, dots), line);
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

export function parseToml(text: string): FileNode {
  checkRoughDepth(text);
  const root: PartialTable = { line: 1, isList: false, entries: new Map() };
  for (const statement of parseProgram(text).body[0].body) {
    if (statement.type === 'TOMLKeyValue') fill(root, [statement], 0);
    else {
      const { resolvedKey, body, loc } = statement;
      checkDepth(resolvedKey.length + 1, loc.start.line);
      fill(descend(root, resolvedKey, loc.start.line), body, resolvedKey.length);
    }
  }
  return finish(root);
}
