import { type ConfigData, type DataTable, isList, isTable, type Keys } from '../../model/data.js';
import { commentLines, type FileNode, type Notes } from './format.js';
import { hangingIndent } from './text-edits.js';

/** How new text is written. */
export interface YamlStyle {
  readonly notes: Notes;
  readonly indent: string;
}

// What YAML does not let stand as it is, beside what JSON escapes.
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export function printText(text: string): string {
  if (/^[a-z_][\w-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text)) return text;
  return JSON.stringify(text).replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A value on one line. With the `node` that it was read from, numbers and their like keep their spelling. */
export function printFlow(value: ConfigData, node?: FileNode): string {
  if (typeof value === 'string') return printText(value);
  if (typeof value !== 'object' || value === null) return node?.typed?.text || String(value);
  const items = Object.entries(value).map(
    ([key, entry]) => `${isList(value) ? '' : `${printText(key)}: `}${printFlow(entry, node?.children?.get(key))}`,
  );
  return isList(value) ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}

/** Whether a value is written on lines of its own. */
export function isBlock(value: ConfigData): value is DataTable | readonly ConfigData[] {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

/** An entry of a list. */
export function printItem(value: ConfigData, { indent }: YamlStyle): string {
  return `- ${isBlock(value) ? hangingIndent(printBlock([], value, { notes: () => undefined, indent }), '  ') : printFlow(value)}`;
}

/** An entry of a table, below its note. */
export function printPair(keys: Keys, value: ConfigData, style: YamlStyle): string {
  const printed = isBlock(value)
    ? hangingIndent(`\n${printBlock(keys, value, style)}`, style.indent)
    : ` ${printFlow(value)}`;
  return `${commentLines(style.notes(keys), '#')}${printText(keys.at(-1) as string)}:${printed}`;
}

/** The lines of a list or table that has entries. */
export function printBlock(keys: Keys, value: DataTable | readonly ConfigData[], style: YamlStyle): string {
  if (!isTable(value)) return value.map((entry) => printItem(entry, style)).join('\n');
  const pairs = Object.entries(value).map(([key, entry]) => printPair([...keys, key], entry, style));
  return pairs.join(style.notes(keys)?.isCategory ? '\n\n' : '\n');
}
