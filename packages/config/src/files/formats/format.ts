import { TwillError } from '@twillmc/core';
import type { ScalarSource } from '../../model/coerce.js';
import { type ConfigData, type DataTable, type Keys, MAX_DEPTH } from '../../model/data.js';
import type { Change } from '../changes.js';
import type { Splice } from './text-edits.js';

/** A value in a file, with its place. */
export interface FileNode {
  readonly value: ConfigData;
  /** The line of its key, or its own in a list. */
  readonly line: number;
  readonly typed?: ScalarSource;
  readonly children?: ReadonlyMap<string, FileNode>;
  /** Why the value may not be what its writer meant. */
  readonly ambiguity?: string;
}

/** What a file says above an entry. */
export interface Note {
  readonly lines: readonly string[];
  readonly isCategory: boolean;
}

/** Finds the note of the option or category at `keys`. */
export type Notes = (keys: Keys) => Note | undefined;

/** A file format. All text has `\n` line ends, and text that is changed ends in one. */
export interface Format {
  readonly name: string;
  readonly extensions: readonly string[];
  /** Without `null`, a key that is absent stands for it. */
  readonly hasNull: boolean;
  /** Gives the top table. Throws a `ConfigFileError`. */
  parse(text: string): FileNode;
  /** A new file, which tells editors where its JSON Schema is. */
  print(data: DataTable, notes: Notes, schemaPath: string | undefined): string;
  /**
   * Spells out what cannot be changed where it stands, such as a value behind an alias. The text means the same
   * afterwards. It is called until it gives nothing.
   */
  prepare?(text: string, changes: readonly Change[]): Splice[];
  /** Makes the changes, and touches nothing else. Comments stay, also those of what is removed. */
  edit(text: string, changes: readonly Change[], notes: Notes): Splice[];
}

/** Why a whole file cannot be read. */
export class ConfigFileError extends TwillError {
  readonly line: number | undefined;

  constructor(message: string, line?: number, code = 'CONFIG_SYNTAX') {
    super(code, message);
    this.line = line;
  }
}

export function checkDepth(depth: number, line: number): void {
  if (depth > MAX_DEPTH) throw new ConfigFileError(`Values nest more than ${MAX_DEPTH} deep`, line, 'LIMIT_EXCEEDED');
}

export function listNode(line: number, items: readonly FileNode[]): FileNode {
  return { line, value: items.map(({ value }) => value), children: new Map(items.map((item, i) => [String(i), item])) };
}

export function tableNode(line: number, entries: Iterable<readonly [string, FileNode]>): FileNode {
  const children = new Map<string, FileNode>();
  for (const [key, node] of entries) {
    const first = children.get(key);
    if (first)
      throw new ConfigFileError(`The key "${key.slice(0, 60)}" is also on line ${first.line}. Keep one`, node.line);
    children.set(key, node);
  }
  return { line, children, value: Object.fromEntries([...children].map(([key, { value }]) => [key, value])) };
}

export function nodeAt(root: FileNode, keys: Keys): FileNode | undefined {
  return keys.reduce<FileNode | undefined>((node, key) => node?.children?.get(key), root);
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
