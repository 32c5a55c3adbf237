import { isCollection, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { ConfigData, Keys } from '../../model/data.js';
import type { Addition, Change, EntriesChange, ValueChange } from '../changes.js';
import { editBrackets } from './brackets.js';
import type { Notes } from './format.js';
import { asLines, hangingIndent, insertAt, type Span, type Splice } from './text-edits.js';
import type { YamlCollection, YamlOutline } from './yaml-outline.js';
import { isBlock, printBlock, printFlow, printItem, printPair, printText, type YamlStyle } from './yaml-print.js';

/** Finds the splices for changes to values that the text spells itself. */
export class YamlEdits {
  readonly #outline: YamlOutline;
  readonly #style: YamlStyle;

  constructor(outline: YamlOutline, notes: Notes) {
    this.#outline = outline;
    const indent = /^\w.*:[ \t]*\n(?:[ \t]*(?:#.*)?\n)*( +)[^\s#]/m.exec(outline.file.text)?.[1] ?? '  ';
    this.#style = { notes, indent };
  }

  make(change: Change): Splice[] {
    const trail = this.#outline.trail(change.keys);
    const node = trail.at(-1);
    if ('value' in change) return this.#replace(trail, change);
    if (!isCollection(node)) return this.#fillEmptyFile(node, change);
    if (!node.flow) return this.#changeLines(node, change);
    // `fares: {}` is how an empty table has to be written, and no wish for braces.
    const isPlaceholder =
      node.items.length === 0 && !trail.slice(0, -1).some((above) => isCollection(above) && above.flow);
    if (!isPlaceholder || change.keys.length === 0) return this.changeBrackets(node, change);
    const pairs = change.added.map(({ key, value }) => [key, value] as const);
    return this.#replace(trail, {
      keys: change.keys,
      value: isSeq(node) ? pairs.map(([, value]) => value) : Object.fromEntries(pairs),
    });
  }

  /** Changes a list or table in brackets. */
  changeBrackets(
    node: YamlCollection,
    { removed, added }: EntriesChange,
    print = ({ value }: Addition): string => printFlow(value),
  ): Splice[] {
    const outline = this.#outline;
    const indexOf = (key: string): number => outline.indexIn(node, key) ?? node.items.length;
    const items = added.map((addition) => {
      const name = isMap(node) ? `${printText(addition.key)}: ` : '';
      return { before: indexOf(addition.key), content: addition.from ? Number(addition.from) : name + print(addition) };
    });
    const span: Span = [node.range[0], node.range[1]];
    return editBrackets(outline.file, { span, items: outline.spansIn(node) }, new Set(removed.map(indexOf)), items);
  }

  /** Adds lines after the last entry of a list or table. */
  appendLines(node: YamlCollection, text: string): Splice {
    const outline = this.#outline;
    const last = outline.spanIn(node, node.items.length - 1);
    const column = outline.columnOf(last[0]);
    return insertAt(outline.file.belowComments(last[1], column), asLines(text, ' '.repeat(column)));
  }

  #fillEmptyFile(node: ParsedNode | undefined, { added }: EntriesChange): Splice[] {
    const { file, source } = this.#outline;
    const pairs = printBlock([], Object.fromEntries(added.map(({ key, value }) => [key, value])), this.#style);
    const word = node && node.range[0] < node.range[1] ? [file.cut([source.startOf(node), source.endOf(node)])] : [];
    const start = node ? file.nextLine(source.endOf(node)) : 0;
    const documentEnd = node ? file.text.slice(start).search(/^(---|\.\.\.)/m) : -1;
    return [...word, insertAt(documentEnd < 0 ? file.text.length : start + documentEnd, `\n${pairs}\n`)];
  }

  #changeLines(node: YamlCollection, { keys, removed, added }: EntriesChange): Splice[] {
    const outline = this.#outline;
    const { file } = outline;
    const spans = outline.spansIn(node);
    const indent = ' '.repeat(outline.columnOf((spans[0] as Span)[0]));
    const spanOf = (key: string): Span | undefined => spans[outline.indexIn(node, key) ?? -1];
    const withComment = ([start, end]: Span): Span => [start, file.withTrailingComment(end)];
    const moved = new Set(added.map(({ from }) => from));

    const splices = removed.map((key) =>
      moved.has(key) ? file.cut(withComment(spanOf(key) as Span), false) : file.cut(spanOf(key) as Span),
    );
    const end = file.belowComments((spans.at(-1) as Span)[1], indent.length);
    for (const { key, value, from } of added) {
      const entry = from
        ? file.text.slice(...withComment(spanOf(from) as Span))
        : hangingIndent(this.#printEntry(node, [...keys, key], value), indent);
      const [next] = spanOf(key) ?? [];
      if (next === undefined) splices.push(insertAt(end, `${entry.startsWith('\n') ? '' : indent}${entry}\n`));
      else if (file.startsLine(next)) splices.push(insertAt(file.aboveComments(next), `${indent}${entry}\n`));
      else splices.push(insertAt(next, `${entry}\n${indent}`));
    }
    if (removed.length < spans.length || added.length > 0 || keys.length === 0) return splices;
    return [insertAt(this.#endOfMarks(node), isSeq(node) ? ' []' : ' {}'), ...splices];
  }

  #printEntry(holder: YamlCollection, keys: Keys, value: ConfigData): string {
    if (isSeq(holder)) return printItem(value, this.#style);
    return `${this.#style.notes(keys) ? '\n' : ''}${printPair(keys, value, this.#style)}`;
  }

  /** Where the dash or colon before a list or table of lines has ended, with any anchor and tag after it. */
  #endOfMarks(node: YamlCollection): number {
    return this.#outline.source.endOfTokenBefore(this.#outline.spanIn(node, 0)[0]);
  }

  #replace(trail: readonly ParsedNode[], { keys, value }: ValueChange): Splice[] {
    const outline = this.#outline;
    const { file, source } = outline;
    const [holder, node] = trail.slice(-2) as [YamlCollection, ParsedNode];
    const [indicator, end] = [source.indicatorOf(node), source.endOf(node)];
    const start = Math.min(source.startOf(node), end);
    const isLines = isCollection(node) && !node.flow;

    if (isBlock(value) && isMap(holder) && !holder.flow) {
      const column = outline.columnOf(outline.spanIn(holder, 0)[0]);
      const lines = asLines(printBlock(keys, value, this.#style), ' '.repeat(column) + this.#style.indent);
      const added = insertAt(file.belowComments(end, column), lines);
      return start === end ? [added] : [file.cut([start, end]), added];
    }
    const keepsQuotes =
      isScalar(node) &&
      node.type === 'QUOTE_SINGLE' &&
      typeof value === 'string' &&
      !/[\p{C}\p{Zl}\p{Zp}]/u.test(value);
    const text = keepsQuotes ? `'${value.replaceAll("'", "''")}'` : printFlow(value);
    if (start === end) return [insertAt(end, ` ${text}`)];
    // A list may stand in the column of its key, where nothing else can.
    if (isLines && file.nextLine(indicator) <= node.range[0]) {
      const marks: Splice = [indicator + 1, this.#endOfMarks(node), ` ${text}`];
      return [marks, file.cut([outline.spanIn(node, 0)[0], end])];
    }
    return file.replace([start, end], text);
  }
}
