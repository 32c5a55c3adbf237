import { type Alias, isAlias, isMap, isScalar, isSeq, type ParsedNode, type Scalar, visit } from 'yaml';
import type { ConfigData } from '../../model/data.js';
import { ConfigFileError, checkDepth, type FileNode, listNode, tableNode } from './format.js';
import type { YamlSource } from './yaml-source.js';

/** How many values and characters the aliases of a file may stand for. */
const MAX_ALIASED = 100_000;

/** A value with what it costs once every alias in it is written out. */
interface Measured {
  readonly node: FileNode;
  readonly size: number;
  readonly height: number;
}

/** The nodes that an alias stands for, by alias. */
export function resolveAliases(root: ParsedNode | null): Map<Alias.Parsed, ParsedNode> {
  const [anchors, targets] = [new Map<string, ParsedNode>(), new Map<Alias.Parsed, ParsedNode>()];
  visit(root, {
    Node(_, node) {
      const target = isAlias(node) ? anchors.get(node.source) : undefined;
      if (target) targets.set(node as Alias.Parsed, target);
      else if (node.anchor) anchors.set(node.anchor, node as ParsedNode);
    },
  });
  return targets;
}

/**
 * YAML takes `&6` in `&6Ferry leaves` for an anchor and `!sail` for a tag, and drops them. People mean colour codes and
 * commands, so they are text, unless an alias uses the anchor or the tag is one of YAML's own.
 */
function readScalar(node: Scalar.Parsed, source: YamlSource, isAliased: boolean, line: number): FileNode {
  const value = (typeof node.value === 'object' && node.value !== null ? node.source : node.value) as ConfigData;
  const isOwnTag = node.tag?.startsWith('tag:') ?? false;
  const marks = isAliased || isOwnTag ? '' : source.text.slice(source.startOf(node), node.range[0]);
  if (node.type !== 'PLAIN') {
    const isAmbiguous = marks !== '' && node.type?.startsWith('QUOTE');
    const ambiguity = `The word with ${marks[0]} before the quotes is no part of the text. Move it inside them, or remove it`;
    return { line, value, ambiguity: isAmbiguous ? ambiguity : undefined };
  }
  if (marks === '') return { line, value, typed: { text: node.source, mayBeText: true } };
  // `&default Steve` may be an anchor that has lost its alias, and `&cno entry` a colour.
  if (typeof value === 'string' && /^&[a-z]{2}[\w-]+\s/.test(marks)) {
    const ambiguity =
      'The word with & is an anchor that nothing uses, and no part of the text. Remove it, or put all in quotes';
    return { line, value, ambiguity };
  }
  const text = (marks.replace(/(\s+#.*)?\s*\n\s*/g, ' ') + node.source).trimEnd();
  const isText = typeof value === 'string' || node.source === '';
  return { line, value: isText ? text : value, typed: { text, mayBeText: true, unmarked: value } };
}

/** Gives the function that reads the name of a key, which must be a scalar or an alias of one. */
export function keyReader(source: YamlSource): (key: ParsedNode) => string {
  const targets = resolveAliases(source.root);
  const aliased = new Set(targets.values());
  return (given) => {
    const key = isAlias(given) ? targets.get(given) : given;
    if (isScalar(key)) return readScalar(key, source, aliased.has(key), 0).typed?.text ?? key.source;
    const message = 'Invalid YAML: a key must be plain text. Text that starts with {, [ or * needs quotes';
    throw new ConfigFileError(message, source.lineAt(given.range[0]));
  };
}

/** Reads what a YAML text holds. It notes in `read` what it made of each node. */
export function readYaml(source: YamlSource, read?: Map<ParsedNode, FileNode>): FileNode {
  const anchors = new Map<string, Measured>();
  const aliasedNodes = new Set(resolveAliases(source.root).values());
  let aliased = 0;
  const lineOf = (node: ParsedNode): number => source.lineAt(node.range[0]);
  const nameOf = keyReader(source);

  const collect = (node: FileNode, parts: readonly Measured[]): Measured => ({
    node,
    size: parts.reduce((sum, { size }) => sum + size, 1),
    height: 1 + parts.reduce((most, { height }) => Math.max(most, height), 0),
  });

  const convert = (node: ParsedNode | null, line: number): Measured => {
    if (isSeq(node)) {
      const items = (node.items as ParsedNode[]).map((item) => measure(item, item.range ? lineOf(item) : line));
      const nodes = items.map((item) => item.node);
      return collect(listNode(line, nodes), items);
    }
    if (isMap(node)) {
      const pairs = node.items.map(({ key, value }) => {
        const name = nameOf(key);
        if (isAlias(key) || key.anchor) measure(key, line);
        const entry = measure(value, lineOf(key));
        const { ambiguity = entry.node.ambiguity } = isScalar(key)
          ? readScalar(key, source, aliasedNodes.has(key), line)
          : {};
        return {
          key: name,
          isPlain: isScalar(key) && key.type === 'PLAIN',
          ...entry,
          node: { ...entry.node, ambiguity },
        };
      });
      const written = pairs.map(({ key, node }) => [key, node] as const);
      const own = new Map(tableNode(line, written).children);
      const merged = pairs.find(({ key, isPlain }) => key === '<<' && isPlain)?.node;
      if (merged) own.delete('<<');
      const sources = Array.isArray(merged?.value) ? [...(merged.children?.values() ?? [])] : [merged];
      for (const [key, child] of sources.flatMap((source) => [...(source?.children ?? [])])) {
        if (!own.has(key)) own.set(key, child);
      }
      return collect(
        tableNode(line, own),
        pairs.map((pair) => ({ ...pair, size: pair.size + pair.key.length })),
      );
    }
    if (!isScalar(node))
      return { node: { line, value: null, typed: { text: '', mayBeText: true } }, size: 1, height: 0 };
    return { node: readScalar(node, source, aliasedNodes.has(node), line), size: 1 + node.source.length, height: 0 };
  };

  const measure = (node: ParsedNode | null, line: number): Measured => {
    if (!isAlias(node)) {
      const measured = convert(node, line);
      checkDepth(measured.height, line);
      if (node) read?.set(node, measured.node);
      if (node?.anchor) anchors.set(node.anchor, measured);
      return measured;
    }
    const target = anchors.get(node.source);
    if (!target)
      throw new ConfigFileError('Invalid YAML: an alias names no anchor. Text that starts with * needs quotes', line);
    aliased += target.size;
    if (aliased > MAX_ALIASED) {
      throw new ConfigFileError(
        `Aliases stand for more than ${MAX_ALIASED} values and characters`,
        line,
        'LIMIT_EXCEEDED',
      );
    }
    read?.set(node, target.node);
    return { ...target, node: { ...target.node, line } };
  };

  const { node } = measure(source.root, 1);
  return node.value === null ? tableNode(1, []) : node;
}
