import { type ConfigData, getIn, isTable, type Keys, pathKey, prefixesOf } from '../../model/data.js';
import type { Change } from '../changes.js';
import type { Format } from './format.js';
import type { Splice } from './text-edits.js';
import { TomlEdits } from './toml-edits.js';
import { TomlOutline } from './toml-outline.js';
import { parseToml } from './toml-parse.js';
import { printTable } from './toml-print.js';

/** What must be written as `key = value` before a change, because headers and dotted keys could not spell the result. */
function placeToInline(outline: TomlOutline, data: ConfigData, change: Change): Keys | undefined {
  const { keys } = change;
  if (keys.length === 0 || outline.at(keys)?.value) return undefined;
  if ('value' in change) return outline.isTableList(keys.slice(0, -1)) ? keys.slice(0, -1) : keys;
  const { removed, added } = change;
  if (outline.isTableList(keys) && added.some(({ value }) => !isTable(value))) return keys;
  const isEmptied = added.length === 0 && removed.length === Object.keys(getIn(data, keys) as object).length;
  return isEmptied && !outline.at(keys) ? keys : undefined;
}

function prepare(text: string, changes: readonly Change[]): Splice[] {
  const outline = new TomlOutline(text);
  const data = parseToml(text).value;
  const places = new Map(
    changes.flatMap((change) => {
      const keys = placeToInline(outline, data, change);
      return keys ? [[pathKey(keys), keys] as const] : [];
    }),
  );
  const edits = new TomlEdits(outline);
  for (const keys of places.values()) {
    const isOutermost = !prefixesOf(keys.slice(0, -1)).some((above) => places.has(pathKey(above)));
    if (isOutermost) edits.inline(keys, getIn(data, keys) as ConfigData);
  }
  return edits.finish();
}

/** TOML 1.1 is read, and 1.0 written. */
export const TOML_FORMAT: Format = {
  name: 'TOML',
  extensions: ['toml'],
  hasNull: false,
  parse: parseToml,
  print(data, notes, schemaPath) {
    const blocks = printTable([], '', data, notes);
    if (schemaPath !== undefined) blocks.unshift(`#:schema ${schemaPath}`);
    return `${blocks.join('\n\n')}\n`;
  },
  prepare,
  edit(text, changes, notes) {
    const edits = new TomlEdits(new TomlOutline(text), notes);
    for (const change of changes) edits.make(change);
    return edits.finish();
  },
};
