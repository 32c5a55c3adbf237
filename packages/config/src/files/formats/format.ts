import { TwillError } from '@twillmc/core';
import { type ConfigData, type DataTable, type Keys, MAX_DEPTH } from '../../model/data.js';

/** A value in a file, with its place. */
export interface FileNode {
  readonly value: ConfigData;
  /** The line of its key, or its own in a list. */
  readonly line: number;
  /** How a scalar was typed, in a format where text needs no quotes. */
  readonly source?: string;
  readonly children?: ReadonlyMap<string, FileNode>;
}

/** What a file says above an entry. */
export interface Note {
  readonly lines: readonly string[];
  readonly isCategory: boolean;
}

/** Finds the note of the option or category at `keys`. */
export type Notes = (keys: Keys) => Note | undefined;

/** A file format. All text has `\n` line ends. */
export interface Format {
  readonly extensions: readonly string[];
  /** Gives the top table. Throws a {@link FileFault}. */
  parse(text: string): FileNode;
  /** A new file, which tells editors where its JSON Schema is. */
  print(data: DataTable, notes: Notes, schemaPath: string | undefined): string;
  /** Replaces the value at `keys`, or adds it at the end of its list or table, which exists. */
  set(text: string, keys: Keys, value: ConfigData, notes: Notes): string;
  /** Removes the value at `keys`, and leaves the comments around it. */
  remove(text: string, keys: Keys): string;
}

/** Why a whole file cannot be read. */
export class FileFault extends TwillError {
  readonly line: number | undefined;

  constructor(message: string, line?: number, code = 'CONFIG_SYNTAX') {
    super(code, message);
    this.line = line;
  }
}

export function checkDepth(depth: number, line: number): void {
  if (depth > MAX_DEPTH) throw new FileFault(`Values nest more than ${MAX_DEPTH} deep`, line, 'LIMIT_EXCEEDED');
}

export function listNode(line: number, items: readonly FileNode[]): FileNode {
  return { line, value: items.map(({ value }) => value), children: new Map(items.map((item, i) => [String(i), item])) };
}

export function tableNode(line: number, entries: Iterable<readonly [string, FileNode]>): FileNode {
  const children = new Map<string, FileNode>();
  for (const [key, node] of entries) {
    const first = children.get(key);
    if (first) throw new FileFault(`The key "${key.slice(0, 60)}" is also on line ${first.line}. Keep one`, node.line);
    children.set(key, node);
  }
  return { line, children, value: Object.fromEntries([...children].map(([key, { value }]) => [key, value])) };
}

/** The node at `keys`, or as near to it as the file goes. */
export function nearestNode(root: FileNode, [key, ...rest]: Keys): FileNode {
  const child = key === undefined ? undefined : root.children?.get(key);
  return child ? nearestNode(child, rest) : root;
}

/** A note as comment lines, each with its line end. */
export function commentLines(note: Note | undefined, start: string): string {
  return (note?.lines ?? []).map((line) => `${`${start} ${line}`.trimEnd()}\n`).join('');
}
