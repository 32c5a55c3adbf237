import { type ConfigData, type DataTable, isList, isTable, type Keys, pathKey } from '../../model/data.js';
import type { Change } from '../changes.js';
import { editBrackets } from './brackets.js';
import { commentLines, type Notes } from './format.js';
import { type Decode, type JsonValue, nameOf, outlineJson } from './json-outline.js';
import { FileText, hangingIndent, insertAt, type Span, type Splice } from './text-edits.js';

/** How new text is written. */
interface Style {
  readonly notes: Notes;
  readonly indent: string;
  /** Whether names go without quotes where JSON5 lets them. */
  readonly bareNames: boolean;
}

function printEntry(keys: Keys, value: ConfigData, style: Style): string {
  const key = keys.at(-1) as string;
  const name = style.bareNames && /^[a-z_$][\w$]*$/i.test(key) ? key : printValue([], key, style);
  return `${commentLines(style.notes(keys), '//')}${name}: ${printValue(keys, value, style)}`;
}

function printValue(keys: Keys, value: ConfigData, style: Style): string {
  if (!isList(value) && !isTable(value)) {
    // JSON5's parser prints a warning for these two.
    return JSON.stringify(value).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  }
  const items = isList(value)
    ? value.map((entry, index) => printValue([...keys, String(index)], entry, style))
    : Object.entries(value).map(([key, entry]) => printEntry([...keys, key], entry, style));
  const [open, close] = isList(value) ? '[]' : '{}';
  const flat = items.join(', ');
  if (flat === '' || (isList(value) && flat.length <= 80 && !flat.includes('\n'))) return `${open}${flat}${close}`;
  return `${open}${hangingIndent(`\n${items.join(style.notes(keys)?.isCategory ? ',\n\n' : ',\n')}`, style.indent)}\n${close}`;
}

/** A new file, which is both JSON with comments and JSON5. */
export function printJson(data: DataTable, notes: Notes, schemaPath: string | undefined): string {
  const all = schemaPath === undefined ? data : { $schema: schemaPath, ...data };
  return `${commentLines(notes([]), '//')}${printValue([], all, { notes, indent: '  ', bareNames: false })}\n`;
}

/** Gives a file that has only comments its table. */
export function prepareJson(text: string, isJson5: boolean): Splice[] {
  return outlineJson(text, isJson5).root ? [] : [insertAt(text.length, '{\n}\n')];
}

export function editJson(
  text: string,
  changes: readonly Change[],
  notes: Notes,
  decode: Decode,
  isJson5: boolean,
): Splice[] {
  const outline = outlineJson(text, isJson5);
  const root = outline.root as JsonValue;
  const file = new FileText(text, outline.comments);
  const [nameStart] = root.entries?.[0]?.name ?? [];
  const isIndented = nameStart !== undefined && file.startsLine(nameStart);
  const indent = (isIndented ? file.indentAt(nameStart) : '') || '  ';
  const style = { notes, indent, bareNames: nameStart !== undefined && !/["']/.test(text[nameStart] as string) };

  const indexesByPlace = new Map<string, Map<string, number>>();
  const indexIn = (keys: Keys, { entries = [] }: JsonValue, key: string): number => {
    const indexes =
      indexesByPlace.get(pathKey(keys)) ??
      new Map(entries.map(({ name }, index) => [name ? nameOf(text, name, decode) : String(index), index]));
    indexesByPlace.set(pathKey(keys), indexes);
    return indexes.get(key) ?? entries.length;
  };
  const find = (keys: Keys): JsonValue =>
    keys.reduce((holder, key, i) => holder.entries?.[indexIn(keys.slice(0, i), holder, key)]?.value as JsonValue, root);

  return changes.flatMap((change) => {
    const { keys } = change;
    const found = find(keys);
    const { span, entries = [] } = found;
    if ('value' in change)
      return file.replace(span, hangingIndent(printValue(keys, change.value, style), file.indentAt(span[0])));
    const items = entries.map(({ name, value }): Span => [(name ?? value.span)[0], value.span[1]]);
    const added = change.added.map(({ key, value, from }, i) => {
      const at = [...keys, key];
      const before = indexIn(keys, found, key);
      if (text[span[0]] === '[') return { before, content: from ? Number(from) : printValue(at, value, style) };
      const gap = notes(at) && items.length + i > 0 ? '\n' : '';
      return { before, content: gap + printEntry(at, value, style) };
    });
    const removed = new Set(change.removed.map((key) => indexIn(keys, found, key)));
    return editBrackets(file, { span, items }, removed, added, indent);
  });
}
