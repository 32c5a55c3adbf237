/** Where something starts, and where it has ended. */
export type Span = readonly [start: number, end: number];

/** Entries between brackets, with commas between them: JSON's objects and arrays, and TOML's inline ones. */
export interface Bracketed {
  readonly span: Span;
  readonly items: readonly Span[];
}

const COMMA_AHEAD = /(?:\s|(?:\/\/|#)[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;

export function splice(text: string, [start, end]: Span, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The spaces and tabs that start the line of `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** Indents every line but the first, and but the empty ones. */
export function hang(text: string, indent: string): string {
  return text.replace(/\n(?!\n)/g, `\n${indent}`);
}

/** Removes a span, and its line if nothing else is on it. */
export function cut(text: string, [start, end]: Span): string {
  const [from, to] = [lineStart(text, start), lineEnd(text, end)];
  if (text.slice(from, start).trim() === '' && text.slice(end, to).trim() === '')
    return splice(text, [from, to + 1], '');
  return splice(text, [start, text[end] === ' ' ? end + 1 : end], '');
}

/** Replaces a value. Those of the file's `comments` that were inside it move to the lines above. */
export function replaceValue(text: string, span: Span, value: string, comments: readonly Span[]): string {
  const indent = indentAt(text, span[0]);
  const inside = comments.filter(([start]) => start > span[0] && start < span[1]);
  const at = lineStart(text, span[0]);
  return splice(splice(text, span, value), [at, at], inside.map((one) => `${indent}${text.slice(...one)}\n`).join(''));
}

function commaAfter(text: string, [, end]: Span): Span | undefined {
  COMMA_AHEAD.lastIndex = end;
  return COMMA_AHEAD.test(text) ? [COMMA_AHEAD.lastIndex - 1, COMMA_AHEAD.lastIndex] : undefined;
}

/** Adds an entry before the closing bracket: on a line of its own, if the bracket has one or the entry needs several. */
export function appendItem(text: string, { span, items }: Bracketed, item: string): string {
  const last = items.at(-1);
  const close = span[1] - 1;
  const hasComma = last !== undefined && commaAfter(text, last) !== undefined;
  const outer = indentAt(text, close);
  const closesAlone = lineStart(text, close) + outer.length === close;
  const lastIsAlone = last && lineStart(text, last[0]) > span[0];
  const indent = lastIsAlone ? indentAt(text, last[0]) : `${outer}  `;
  const entry = hang(`\n${item}${hasComma ? ',' : ''}`, indent);
  const contentEnd = text.slice(0, close).trimEnd().length;
  let result: string;
  if (closesAlone) result = splice(text, [contentEnd, contentEnd], entry);
  else if (item.includes('\n')) result = splice(text, [contentEnd, close], `${entry}\n${outer}`);
  else result = splice(text, [contentEnd, contentEnd], last ? ` ${item}` : item);
  return last && !hasComma ? splice(result, [last[1], last[1]], ',') : result;
}

/** Removes an entry with one comma. */
export function removeItem(text: string, { items }: Bracketed, index: number): string {
  const item = items[index] as Span;
  const own = commaAfter(text, item);
  if (own) return cut(splice(text, own, ''), item);
  const before = items[index - 1];
  const comma = before && commaAfter(text, before);
  if (!comma) return cut(text, item);
  return splice(cut(text, item), [comma[0], text.slice(comma[1], item[0]) === ' ' ? item[0] : comma[1]], '');
}
