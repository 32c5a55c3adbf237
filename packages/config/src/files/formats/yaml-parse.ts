import { Composer, type CST, isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, type ParsedNode, Parser } from 'yaml';
import { type ConfigData, MAX_DEPTH } from '../../model/data.js';
import { checkDepth, FileFault, type FileNode, listNode, tableNode } from './format.js';

/** How many values and characters the aliases of a file may stand for. */
const MAX_ALIASED = 100_000;

/** A value with what it costs once every alias in it is written out. */
interface Measured {
  readonly node: FileNode;
  readonly size: number;
  readonly height: number;
}

function compose(text: string, lines: LineCounter): ParsedNode | null {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    // Composing recurses, so the depth is checked before it. The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) checkDepth(parser.stack.length, lines.lineStarts.length);
    if (tokens.at(-1)?.type === 'error') break;
  }
  tokens.push(...parser.end());
  // The library's own check for doubled keys takes quadratic time.
  const documents = new Composer({ uniqueKeys: false }).compose(tokens, true, text.length);
  const { value: first } = documents.next();
  const [error] = first?.errors ?? [];
  // What follows a colon in the message is a quote from the file, which may be a secret.
  if (error) throw new FileFault(`Invalid YAML: ${error.message.split(': ')[0]}`, lines.linePos(error.pos[0]).line);
  for (const { contents, range } of documents) {
    if (isScalar(contents) && contents.value === null) continue;
    throw new FileFault('Invalid YAML: a second document starts here', lines.linePos(range[0]).line);
  }
  return first?.contents ?? null;
}

export function parseYaml(text: string): FileNode {
  const lines = new LineCounter();
  const anchors = new Map<string, Measured>();
  let aliased = 0;
  const lineOf = (node: ParsedNode): number => lines.linePos(node.range[0]).line;

  const collect = (node: FileNode, parts: readonly Measured[]): Measured => ({
    node,
    size: parts.reduce((sum, { size }) => sum + size, 1),
    height: 1 + parts.reduce((most, { height }) => Math.max(most, height), 0),
  });

  const convert = (node: ParsedNode | null, line: number): Measured => {
    if (isSeq(node)) {
      const items = (node.items as ParsedNode[]).map((item) => measure(item, item.range ? lineOf(item) : line));
      return collect(
        listNode(
          line,
          items.map((item) => item.node),
        ),
        items,
      );
    }
    if (isMap(node)) {
      const pairs = node.items.map(({ key, value }) => {
        if (!isScalar(key)) throw new FileFault('Invalid YAML: a key must be plain text', key ? lineOf(key) : line);
        return { key: key.source, isPlain: key.type === 'PLAIN', ...measure(value, lineOf(key)) };
      });
      const own = new Map(
        tableNode(
          line,
          pairs.map(({ key, node }) => [key, node]),
        ).children,
      );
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
    const { value = null, source = '' } = isScalar(node) ? node : {};
    const plain = (typeof value === 'object' && value !== null ? source : value) as ConfigData;
    return { node: { line, value: plain, source }, size: 1 + source.length, height: 0 };
  };

  const measure = (node: ParsedNode | null, line: number): Measured => {
    if (!isAlias(node)) {
      const measured = convert(node, line);
      checkDepth(measured.height, line);
      if (node?.anchor) anchors.set(node.anchor, measured);
      return measured;
    }
    const target = anchors.get(node.source);
    if (!target)
      throw new FileFault('Invalid YAML: an alias names no anchor. Text that starts with * needs quotes', line);
    aliased += target.size;
    if (aliased > MAX_ALIASED) {
      throw new FileFault(`Aliases stand for more than ${MAX_ALIASED} values and characters`, line, 'LIMIT_EXCEEDED');
    }
    return { ...target, node: { ...target.node, line } };
  };

  const { node } = measure(compose(text, lines), 1);
  return node.value === null ? tableNode(1, []) : node;
}
