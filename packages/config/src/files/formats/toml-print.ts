import { type ConfigData, type DataTable, isList, isTable, type Keys } from '../../model/data.js';
import { commentLines, type Notes } from './format.js';

const quote = (text: string): string => JSON.stringify(text).replaceAll('\x7f', '\\u007f');

export function printKeys(keys: Keys): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : quote(key))).join('.');
}

/** A value on one line. A key that is `null` is left out. */
export function printValue(value: ConfigData): string {
  if (value === null) throw new Error('TOML has no way to write null in a list');
  if (isList(value)) return `[${value.map(printValue).join(', ')}]`;
  if (isTable(value)) {
    const entries = Object.entries(value).filter(([, entry]) => entry !== null);
    const pairs = entries.map(([key, entry]) => `${printKeys([key])} = ${printValue(entry)}`);
    return pairs.length === 0 ? '{}' : `{ ${pairs.join(', ')} }`;
  }
  if (typeof value !== 'number') return typeof value === 'string' ? quote(value) : String(value);
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf').toLowerCase();
  // TOML's integers end at 64 bits.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** A line `name = value` below its note. An option that is `null` shows as a comment, so that people find it. */
export function printPair(keys: Keys, name: Keys, value: ConfigData, notes: Notes): string {
  const line = value === null ? `# ${printKeys(name)} =` : `${printKeys(name)} = ${printValue(value)}`;
  return commentLines(notes(keys), '#') + line;
}

/** The blocks of a table below `header`. Categories and maps get a header too, and come after the plain values. */
export function printTable(keys: Keys, header: string, table: DataTable, notes: Notes): string[] {
  const entries = Object.entries(table).map(([key, value]) => ({ at: [...keys, key], value }));
  const isSection = ({ at, value }: (typeof entries)[number]): boolean => isTable(value) && notes(at) !== undefined;
  const pairs = entries
    .filter((entry) => !isSection(entry))
    .map(({ at, value }) => printPair(at, at.slice(-1), value, notes));
  const own = `${commentLines(notes(keys), '#')}${header}\n${pairs.join(notes(keys)?.isCategory ? '\n\n' : '\n')}`;
  const sections = entries
    .filter(isSection)
    .flatMap(({ at, value }) => printTable(at, `[${printKeys(at)}]`, value as DataTable, notes));
  return [own.trim(), ...sections].filter((block) => block !== '');
}
