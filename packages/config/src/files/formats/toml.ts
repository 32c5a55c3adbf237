import { TwillError } from '@twillmc/core';
import type { AST } from 'toml-eslint-parser';
import { type ConfigData, type DataTable, getIn, isList, isTable, type Keys, withIn } from '../../model/data.js';
import { commentLines, type Format, type Notes } from './format.js';
import {
  appendItem,
  type Bracketed,
  cut,
  hang,
  indentAt,
  lineEnd,
  removeItem,
  replaceValue,
  splice,
} from './text-edits.js';
import { keysOf, parseProgram, parseToml } from './toml-parse.js';

type Inline = AST.TOMLArray | AST.TOMLInlineTable;

/** Something that a file spells out: a `[table]`, a `key = value`, or an entry of an inline list. */
interface Spelled {
  readonly keys: Keys;
  readonly node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;
  readonly value?: AST.TOMLContentNode;
  /** The table or list that it stands in. */
  readonly holder?: Spelled;
}

const quote = (text: string): string => JSON.stringify(text).replaceAll('\x7f', '\\u007f');
const printKeys = (keys: Keys): string => keys.map((key) => (/^[\w-]+$/.test(key) ? key : quote(key))).join('.');
const startsWith = (keys: Keys, start: Keys): boolean => start.every((key, i) => keys[i] === key);
const isInline = (node: AST.TOMLContentNode | undefined): node is Inline => !!node && node.type !== 'TOMLValue';
const itemsOf = (node: Inline): (AST.TOMLKeyValue | AST.TOMLContentNode)[] =>
  node.type === 'TOMLArray' ? node.elements : node.body;
const bracketsOf = (node: Inline): Bracketed => ({ span: node.range, items: itemsOf(node).map(({ range }) => range) });

function printValue(value: ConfigData): string {
  if (value === null) throw new TwillError('INVALID_VALUE', 'TOML has no way to write null');
  if (isList(value)) return `[${value.map(printValue).join(', ')}]`;
  if (isTable(value)) {
    const pairs = Object.entries(value).map(([key, entry]) => `${printKeys([key])} = ${printValue(entry)}`);
    return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
  }
  if (typeof value === 'string') return quote(value);
  // TOML's integers end at 64 bits.
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** Categories and maps get a `[header]`, and must come after the plain values of their parent. */
function printTable(keys: Keys, table: DataTable, notes: Notes): string[] {
  const entries = Object.entries(table).map(([key, value]) => ({ keys: [...keys, key], value }));
  const sections = entries.filter((entry) => isTable(entry.value) && notes(entry.keys));
  const pairs = entries
    .filter((entry) => !sections.includes(entry))
    .map(
      (entry) =>
        `${commentLines(notes(entry.keys), '#')}${printKeys(entry.keys.slice(-1))} = ${printValue(entry.value)}`,
    );
  const header = `${commentLines(notes(keys), '#')}${keys.length > 0 ? `[${printKeys(keys)}]\n` : '\n'}`;
  return [
    `${header}${pairs.join(notes(keys)?.isCategory ? '\n\n' : '\n')}`.trim(),
    ...sections.flatMap((entry) => printTable(entry.keys, entry.value as DataTable, notes)),
  ].filter((block) => block !== '');
}

function spell(node: Spelled['node'], index: number, holder?: Spelled): Spelled[] {
  const outer = holder?.keys ?? [];
  let own: Spelled;
  if (node.type === 'TOMLTable') own = { keys: node.resolvedKey.map(String), node };
  else if (node.type === 'TOMLKeyValue') own = { keys: [...outer, ...keysOf(node)], node, value: node.value, holder };
  else own = { keys: [...outer, String(index)], node, value: node, holder };
  const inner = node.type === 'TOMLTable' ? node.body : isInline(own.value) ? itemsOf(own.value) : [];
  return [own, ...inner.flatMap((child, i) => spell(child, i, own))];
}

const spellAll = (text: string): Spelled[] => parseProgram(text).body[0].body.flatMap((node, i) => spell(node, i));

function remove(given: string, keys: Keys): string {
  let text = given;
  const doomed = spellAll(text).filter((entry) => startsWith(entry.keys, keys));
  // From the end, so that the places of the others stay right.
  for (const { node, holder } of doomed.reverse()) {
    const inline = holder?.value;
    if (node.type === 'TOMLTable')
      text = cut(text, [node.range[0], text.indexOf(']', node.key.range[1]) + (node.kind === 'array' ? 2 : 1)]);
    else if (!isInline(inline)) text = cut(text, node.range);
    else if (!startsWith(holder?.keys ?? [], keys)) {
      // Dotted keys can spell one table in several entries, whose commas shift with each removal.
      const rest = removeItem(text, bracketsOf(inline), itemsOf(inline).indexOf(node));
      return inline.type === 'TOMLArray' ? rest : remove(rest, keys);
    }
  }
  return text;
}

function append(text: string, keys: Keys, value: ConfigData, notes: Notes): string {
  const all = spellAll(text);
  const holder = all.filter((entry) => startsWith(keys, entry.keys)).sort((a, b) => b.keys.length - a.keys.length)[0];
  const pair = `${printKeys(keys.slice(holder?.keys.length ?? 0))} = ${printValue(value)}`;
  if (isInline(holder?.value)) {
    return appendItem(text, bracketsOf(holder.value), holder.value.type === 'TOMLArray' ? printValue(value) : pair);
  }
  const atEnd = (blocks: readonly string[]): string => `${[text.trimEnd(), ...blocks].join('\n\n').trimStart()}\n`;
  if (isTable(value) && notes(keys)) return atEnd(printTable(keys, value, notes));
  const parent = keys.slice(0, -1);
  const comment = commentLines(notes(keys), '#');
  const lines = all.filter((entry) => entry.holder === holder && entry.node.type === 'TOMLKeyValue');
  const isDotted = lines.some((entry) => startsWith(entry.keys, parent.slice(0, (holder?.keys.length ?? 0) + 1)));
  if (parent.length > (holder?.keys.length ?? 0) && !isDotted) {
    // Only the headers of the tables below it have named the parent so far.
    return atEnd([`[${printKeys(parent)}]\n${comment}${printKeys(keys.slice(-1))} = ${printValue(value)}`]);
  }
  const last = lines.at(-1)?.node ?? holder?.node;
  if (!last)
    return all.length === 0 ? atEnd([comment + pair]) : beforeFirstTable(text, all[0] as Spelled, comment + pair);
  const end = lineEnd(text, last.range[1]);
  const gap = comment && lines.length > 0 ? '\n\n' : '\n';
  return splice(text, [end, end], hang(`${gap}${comment}${pair}`, indentAt(text, last.range[0])));
}

/** The comments right above a table are about that table, so the new line goes above them. */
function beforeFirstTable(text: string, table: Spelled, line: string): string {
  const gap = text.lastIndexOf('\n\n', table.node.range[0]);
  const at = gap < 0 ? 0 : gap + 2;
  return splice(text, [at, at], `${line}\n\n`);
}

function set(text: string, keys: Keys, value: ConfigData, notes: Notes): string {
  const all = spellAll(text);
  const old = all.find((entry) => entry.keys.length === keys.length && startsWith(entry.keys, keys));
  if (old?.value) {
    const comments = isInline(old.value) ? parseProgram(text).comments.map(({ range }) => range) : [];
    return replaceValue(text, old.value.range, printValue(value), comments);
  }
  const parent = keys.slice(0, -1);
  const siblings = getIn(parseToml(text).value, parent);
  const isInlineList = all.some(
    (entry) => entry.value && entry.keys.length === parent.length && startsWith(entry.keys, parent),
  );
  // A list of `[[tables]]` changes its length as a whole.
  if (isList(siblings) && !isInlineList) return set(text, parent, withIn(siblings, keys.slice(-1), value), notes);
  const exists = getIn(siblings, keys.slice(-1)) !== undefined;
  return exists ? append(remove(text, keys), keys, value, () => undefined) : append(text, keys, value, notes);
}

/** TOML 1.1 is read, and 1.0 written. */
export const TOML_FORMAT: Format = {
  extensions: ['toml'],
  parse: parseToml,
  print: (data, notes, schemaPath) =>
    `${[...(schemaPath === undefined ? [] : [`#:schema ${schemaPath}`]), ...printTable([], data, notes)].join('\n\n')}\n`,
  set,
  remove,
};
