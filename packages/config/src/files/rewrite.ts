import { type DataTable, MAX_DEPTH, sameData } from '../model/data.js';
import { type Change, withChanges } from './changes.js';
import type { Format, Notes } from './formats/format.js';
import type { Splice } from './formats/text-edits.js';

const LINE_END = /\r+\n|[\r\n]/g;

/** Text with `\n` line ends. */
export function withPlainLineEnds(text: string): string {
  return text.replace(LINE_END, '\n');
}

/** Makes splices that were found in `text` with plain line ends. Old lines keep their own, and new ones get `lineEnd`. */
function applySplices(text: string, splices: readonly Splice[], lineEnd: string): string {
  const plain = withPlainLineEnds(text);
  const ends = text.match(LINE_END) ?? [];
  let cursor = 0;
  let line = 0;
  const advance = (to: number): string => {
    const passed = plain.slice(cursor, Math.max(cursor, to));
    cursor += passed.length;
    return passed.replaceAll('\n', () => ends[line++] as string);
  };
  let result = '';
  for (const [start, end, insert] of splices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += advance(start) + insert.replaceAll('\n', lineEnd);
    advance(end);
  }
  return result + advance(plain.length);
}

function parsesTo(format: Format, text: string, expected: DataTable): boolean {
  try {
    return sameData(format.parse(withPlainLineEnds(text)).value, expected);
  } catch {
    return false;
  }
}

/** Makes changes in `given`, which holds `data`, and leaves every other character. Throws unless that has worked. */
export function rewrite(
  format: Format,
  given: string,
  data: DataTable,
  changes: readonly Change[],
  notes: Notes,
): string {
  if (changes.length === 0) return given;
  const lineEnd = given.match(LINE_END)?.[0] ?? '\n';
  const isEnded = /[\r\n]$/.test(given);
  let text = isEnded ? given : given + lineEnd;
  for (let round = 0; round < 2 * MAX_DEPTH; round++) {
    const splices = format.prepare?.(withPlainLineEnds(text), changes) ?? [];
    if (splices.length === 0) break;
    text = applySplices(text, splices, lineEnd);
  }
  text = applySplices(text, format.edit(withPlainLineEnds(text), changes, notes), lineEnd);
  const result = isEnded || !text.endsWith(lineEnd) ? text : text.slice(0, -lineEnd.length);
  if (parsesTo(format, result, withChanges(data, changes))) return result;
  throw new Error('the way it is written does not allow this change without changing more');
}
