import { type Alias, isMap, isPair, isScalar, type ParsedNode, visit } from 'yaml';
import type { Keys } from '../../model/data.js';
import type { Change } from '../changes.js';
import { type FileNode, nodeAt } from './format.js';
import { asLines, insertAt, type Splice } from './text-edits.js';
import { YamlEdits } from './yaml-edits.js';
import type { YamlCollection, YamlOutline } from './yaml-outline.js';
import { readYaml, resolveAliases } from './yaml-parse.js';
import { printFlow, printText } from './yaml-print.js';

const MERGE_KEY = '<<';

/** The nodes whose whole text a change removes. */
function removedBy(outline: YamlOutline, change: Change): (ParsedNode | null | undefined)[] {
  if ('value' in change) return [outline.trail(change.keys)[change.keys.length]];
  const entries = change.removed.map((key) => outline.entryAt([...change.keys, key]));
  return entries.flatMap((entry) => (isPair(entry) ? [entry.key, entry.value] : [entry]));
}

/** Gives a key that stands alone, as in `{a, b}` or `? a`, a value that can be replaced. */
function addExplicitNulls(outline: YamlOutline, changes: readonly Change[]): Splice[] {
  return changes.flatMap(({ keys }) => {
    const entry = outline.entryAt(keys);
    if (!isPair(entry) || entry.value) return [];
    const [start, end] = [outline.source.startOf(entry), outline.source.endOf(entry)];
    if ((outline.trail(keys).at(-1) as YamlCollection).flow) return [insertAt(end, ': null')];
    return [insertAt(outline.file.nextLine(end), asLines(': null', ' '.repeat(outline.columnOf(start))))];
  });
}

/** Gives braces to a table that goes without, as in `[a: 1]`. */
function addBraces(outline: YamlOutline, changes: readonly Change[]): Splice[] {
  const tables = new Set(changes.map(({ keys }) => outline.trail(keys).at(-1)).filter((node) => isMap(node)));
  return [...tables].flatMap((table) => {
    if (!table.flow || outline.file.text[table.range[0]] === '{') return [];
    const [start, end] = outline.spanIn(table, 0);
    return [insertAt(start, '{'), insertAt(end, '}')];
  });
}

/** Writes out each alias that a change passes through or removes, and each whose value it would change too. */
function expandAliases(
  outline: YamlOutline,
  changes: readonly Change[],
  read: ReadonlyMap<ParsedNode, FileNode>,
): Splice[] {
  const { source, file } = outline;
  const targets = resolveAliases(source.root);
  if (targets.size === 0) return [];
  const changing = new Set<unknown>(changes.flatMap(({ keys }) => outline.trail(keys)));
  for (const node of changes.flatMap((change) => removedBy(outline, change))) {
    if (node) visit(node, { Node: (_, inner) => void changing.add(inner) });
  }
  const isExpanded = ([alias, target]: [Alias.Parsed, ParsedNode]): boolean =>
    changing.has(alias) || changing.has(target);
  const expanded = [...targets].filter(isExpanded);
  const stillUsed = new Set([...targets].filter((pair) => !isExpanded(pair)).map(([, target]) => target));
  const copies = expanded.map(([alias, target]): Splice => {
    const node = read.get(target) as FileNode;
    return [alias.range[0], alias.range[1], printFlow(node.value, node)];
  });
  // Without an alias, the anchor of a scalar would be read as a part of its text.
  const unused = [...new Set(expanded.map(([, target]) => target))].filter(
    (node) => isScalar(node) && !stillUsed.has(node),
  );
  const anchors = unused.map((node): Splice => {
    const start = file.text.indexOf(`&${node.anchor}`, source.startOf(node));
    return [start, file.skipSpaces(start + `&${node.anchor}`.length), ''];
  });
  return [...copies, ...anchors];
}

/** Gives a table its own copy of each entry that comes in through `<<` and is to change. To lose one, it loses the `<<`. */
function copyMergedEntries(
  outline: YamlOutline,
  changes: readonly Change[],
  root: FileNode,
  read: ReadonlyMap<ParsedNode, FileNode>,
): Splice[] {
  const wanted = new Map<YamlCollection, { keys: Keys; names: Set<string>; losesMerge: boolean }>();
  for (const change of changes) {
    const trail = outline.trail(change.keys);
    const table = trail.at(-1);
    if (!isMap(table) || outline.indexIn(table, MERGE_KEY) === undefined) continue;
    const keys = change.keys.slice(0, trail.length - 1);
    const own = wanted.get(table) ?? { keys, names: new Set(), losesMerge: false };
    wanted.set(table, own);
    if (keys.length < change.keys.length) own.names.add(change.keys[keys.length] as string);
    else if ('removed' in change) {
      const merged = read.get(outline.trail([...keys, MERGE_KEY]).at(-1) as ParsedNode)?.value;
      const isMerged = (key: string): boolean => [merged].flat().some((source) => Object.hasOwn(Object(source), key));
      own.losesMerge ||= !nodeAt(root, [...keys, MERGE_KEY]) && change.removed.some(isMerged);
    }
  }

  const edits = new YamlEdits(outline, () => undefined);
  return [...wanted].flatMap(([table, { keys, names, losesMerge }]) => {
    const children = nodeAt(root, keys)?.children as ReadonlyMap<string, FileNode>;
    const copied = [...children].filter(
      ([key]) => (losesMerge || names.has(key)) && outline.indexIn(table, key) === undefined,
    );
    const added = copied.map(([key, { value }]) => ({ key, value }));
    const print = ({ key, value }: (typeof added)[number]): string => printFlow(value, children.get(key));
    const removed = losesMerge ? [MERGE_KEY] : [];
    if (added.length + removed.length === 0) return [];
    if (table.flow) return edits.changeBrackets(table, { keys, removed, added }, print);
    const cuts = removed.map((key) => outline.file.cut(outline.spanIn(table, outline.indexIn(table, key) as number)));
    return [...cuts, ...added.map((entry) => edits.appendLines(table, `${printText(entry.key)}: ${print(entry)}`))];
  });
}

/** One step towards a text in which each change has a place of its own, that nothing else shares. */
export function prepareYaml(outline: YamlOutline, changes: readonly Change[]): Splice[] {
  const omitted = [...addExplicitNulls(outline, changes), ...addBraces(outline, changes)];
  if (omitted.length > 0 || !/\*|<</.test(outline.file.text)) return omitted;
  const read = new Map<ParsedNode, FileNode>();
  const root = readYaml(outline.source, read);
  const copies = expandAliases(outline, changes, read);
  return copies.length > 0 ? copies : copyMergedEntries(outline, changes, root, read);
}
