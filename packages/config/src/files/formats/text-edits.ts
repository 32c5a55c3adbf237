/** Where something starts, and where it has ended. */
export type Span = readonly [start: number, end: number];

/** Text to put in place of a span. Splices may overlap in what they remove. Those at one place keep their order. */
export type Splice = readonly [start: number, end: number, insert: string];

export const insertAt = (offset: number, text: string): Splice => [offset, offset, text];

/** Indents every line but the first, and but the empty ones. */
export function hangingIndent(text: string, indent: string): string {
  return text.replace(/\n(?!\n|$)/g, `\n${indent}`);
}

/** Whole lines, indented. */
export function asLines(text: string, indent: string): string {
  return `${hangingIndent(`\n${text}`, indent).slice(1)}\n`;
}

/** How many of these rising numbers are below `limit`. */
function countBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** The text of a file that ends in a line end, with its lines and comments. */
export class FileText {
  readonly text: string;
  readonly #lineStarts: readonly number[];
  readonly #commentStarts: readonly number[];
  readonly #commentEnds: ReadonlyMap<number, number>;

  constructor(text: string, comments: readonly Span[]) {
    this.text = text;
    this.#lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    this.#commentStarts = comments.map(([start]) => start);
    this.#commentEnds = new Map(comments);
  }

  lineStart(offset: number): number {
    return this.#lineStarts[countBelow(this.#lineStarts, offset + 1) - 1] ?? 0;
  }

  /** Where the line after that of `offset` starts. */
  nextLine(offset: number): number {
    return this.#lineStarts[countBelow(this.#lineStarts, offset + 1)] ?? this.text.length;
  }

  skipSpaces(from: number): number {
    let offset = from;
    while (isSpace(this.text[offset])) offset++;
    return offset;
  }

  skipSpacesBack(from: number): number {
    let offset = from;
    while (isSpace(this.text[offset - 1])) offset--;
    return offset;
  }

  /** The offset of the next character that is no white space, and in no comment. */
  skipGap(from: number): number {
    let offset = from;
    while (this.#commentEnds.has(offset) || /\s/.test(this.text[offset] ?? '')) {
      offset = this.#commentEnds.get(offset) ?? offset + 1;
    }
    return offset;
  }

  /** The spaces and tabs that start the line of `offset`. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.skipSpaces(start));
  }

  startsLine(offset: number): boolean {
    return this.skipSpacesBack(offset) === this.lineStart(offset);
  }

  /** Where the comment ends that follows `offset` on its line. Without one, that is `offset`. */
  withTrailingComment(offset: number): number {
    return this.#commentEnds.get(this.skipSpaces(offset)) ?? offset;
  }

  /** The start of the line of `offset`, or of the comment lines right above it, which are about that line. */
  aboveComments(offset: number): number {
    let start = this.lineStart(offset);
    while (start > 0) {
      const comment = this.#commentStarts[countBelow(this.#commentStarts, start) - 1];
      const isAbove = comment !== undefined && this.nextLine(this.#commentEnds.get(comment) as number) === start;
      if (!isAbove || !this.startsLine(comment) || !this.#endsLine(this.#commentEnds.get(comment) as number)) break;
      start = this.lineStart(comment);
    }
    return start;
  }

  /**
   * The start of the line after that of `offset`, and after the comment lines that belong to it: those that are indented
   * by more than `column`, or all if no entry follows them directly.
   */
  belowComments(offset: number, column: number): number {
    const isComment = (line: number): boolean => this.#commentEnds.has(this.skipSpaces(line));
    let deeper = this.nextLine(offset);
    while (isComment(deeper) && this.skipSpaces(deeper) - deeper > column) deeper = this.nextLine(deeper);
    let all = deeper;
    while (isComment(all)) all = this.nextLine(all);
    return this.#endsLine(all) ? all : deeper;
  }

  /** Removes a span, and its line if nothing else is on it. The comments in it stay, unless they move with it. */
  cut([start, end]: Span, keepsComments = true): Splice {
    const indent = this.indentAt(start);
    const kept = keepsComments ? this.#commentsIn([start, end]) : [];
    const lines = kept.map((comment) => `${indent}${comment}\n`).join('');
    if (this.startsLine(start)) {
      if (this.#endsLine(end)) return [this.lineStart(start), this.nextLine(end), lines];
      return [this.lineStart(start), this.skipSpaces(end), lines + indent];
    }
    if (lines !== '') return [this.skipSpacesBack(start), end, `\n${lines}${this.#endsLine(end) ? '' : indent}`];
    return this.#endsLine(end) ? [this.skipSpacesBack(start), end, ''] : [start, this.skipSpaces(end), ''];
  }

  /** Replaces a value. The comments that were inside it move to the lines above. */
  replace(span: Span, value: string): Splice[] {
    const lines = this.#commentsIn(span).map((comment) => `${this.indentAt(span[0])}${comment}\n`);
    return [insertAt(this.lineStart(span[0]), lines.join('')), [...span, value]];
  }

  #endsLine(offset: number): boolean {
    return (this.text[this.skipSpaces(offset)] ?? '\n') === '\n';
  }

  #commentsIn([start, end]: Span): string[] {
    const starts = this.#commentStarts;
    const inside = starts.slice(countBelow(starts, start), countBelow(starts, end));
    return inside.map((offset) => this.text.slice(offset, this.#commentEnds.get(offset)));
  }
}
