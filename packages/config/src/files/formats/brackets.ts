import { type FileText, hangingIndent, insertAt, type Span, type Splice } from './text-edits.js';

/** Entries between brackets, with commas between them: JSON's objects and arrays, and the inline ones of TOML and YAML. */
export interface Bracketed {
  readonly span: Span;
  readonly items: readonly Span[];
}

/** An entry to put before the one with the index `before`, or at the end. */
export interface NewItem {
  readonly before: number;
  /** Its text, or the index of the removed entry whose text it takes. */
  readonly content: string | number;
}

/** Removes and adds entries. The others keep their text, and commas follow the way of the file. */
export function editBrackets(
  file: FileText,
  { span, items }: Bracketed,
  removed: ReadonlySet<number>,
  added: readonly NewItem[],
  indentUnit = '  ',
): Splice[] {
  const { text } = file;
  const commaEnds = items.map(([, end]) => (text[file.skipGap(end)] === ',' ? file.skipGap(end) + 1 : undefined));
  const endOf = (index: number): number => commaEnds[index] ?? (items[index] as Span)[1];
  const endsInComma = commaEnds.at(-1) !== undefined;
  const lastKept = items.findLastIndex((_, index) => !removed.has(index));
  const appended = added.filter(({ before }) => before > lastKept);
  const moved = new Set(added.map(({ content }) => content));
  const close = span[1] - 1;
  const closesAlone = file.startsLine(close);
  const isUpright = closesAlone && items.every(([start]) => file.startsLine(start));
  // Where each entry has its own line, the comment beside one moves with it.
  const movingEndOf = (index: number): number => (isUpright ? file.withTrailingComment(endOf(index)) : endOf(index));
  const print = ({ content }: NewItem, comma: string, indent: string): string =>
    typeof content === 'string'
      ? hangingIndent(content, indent) + comma
      : text.slice(...(items[content] as Span)) + comma + text.slice(endOf(content), movingEndOf(content));

  const splices: Splice[] = [];
  for (const item of added.filter(({ before }) => before <= lastKept)) {
    const [start] = items[item.before] as Span;
    const indent = file.indentAt(start);
    const entry = print(item, ',', indent);
    splices.push(
      file.startsLine(start)
        ? insertAt(file.aboveComments(start), `${indent}${entry}\n`)
        : insertAt(start, `${entry} `),
    );
  }
  for (const index of removed) {
    const [start] = items[index] as Span;
    const cut = file.cut([start, moved.has(index) ? movingEndOf(index) : endOf(index)], !moved.has(index));
    const isInlineTail = index > lastKept && cut[2] === '' && !file.startsLine(start) && !closesAlone;
    splices.push(isInlineTail ? [index > 0 ? file.skipSpacesBack(start) : start, endOf(index), ''] : cut);
  }

  const [, keptEnd] = items[lastKept] ?? [];
  const keptComma = commaEnds[lastKept];
  if (keptEnd !== undefined && keptComma === undefined && appended.length > 0) splices.push(insertAt(keptEnd, ','));
  if (keptComma !== undefined && appended.length === 0 && !endsInComma) splices.push([keptComma - 1, keptComma, '']);
  if (appended.length === 0) return splices;

  const [lastStart] = items.at(-1) ?? [];
  const outer = file.indentAt(closesAlone ? close : span[0]);
  const indent =
    lastStart !== undefined && file.lineStart(lastStart) > span[0] ? file.indentAt(lastStart) : outer + indentUnit;
  const entries = appended.map((item, i) => print(item, endsInComma || i < appended.length - 1 ? ',' : '', indent));
  const lines = entries.map((entry) => `${entry.startsWith('\n') ? '' : indent}${entry}\n`).join('');
  const contentEnd = text.slice(0, close).trimEnd().length;
  if (closesAlone) splices.push(insertAt(file.nextLine(contentEnd), lines));
  else if (appended.some(({ content }) => `${content}`.includes('\n')))
    splices.push([contentEnd, close, `\n${lines}${outer}`]);
  else splices.push(insertAt(contentEnd, `${lastKept < 0 ? '' : ' '}${entries.join(' ')}`));
  return splices;
}
