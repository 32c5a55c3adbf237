import { findJsonFault } from '@twillmc/core/text';
import { type Node, parseTree, visit } from 'jsonc-parser';
import { type ConfigData, isList, isTable, type Keys, MAX_DEPTH } from '../../model/data.js';
import { commentLines, FileFault, type FileNode, type Format, listNode, type Notes, tableNode } from './format.js';
import { appendItem, type Bracketed, hang, indentAt, removeItem, replaceValue, type Span } from './text-edits.js';

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

function parse(text: string): FileNode {
  const fault = findJsonFault(text, { maxDepth: MAX_DEPTH, secret: true });
  if (fault) throw new FileFault(fault.message, fault.line, fault.kind === 'depth' ? 'LIMIT_EXCEEDED' : undefined);
  type Open = { readonly line: number; readonly entries: [string, FileNode][]; key?: { name: string; line: number } };
  const stack: Open[] = [{ line: 1, entries: [] }];
  const top = (): Open => stack.at(-1) as Open;
  const add = (node: FileNode): void => void top().entries.push([top().key?.name ?? '', node]);
  const begin = (_offset: number, _length: number, line: number): void => {
    stack.push({ line: top().key?.line ?? line + 1, entries: [] });
  };
  const end = (finish: (open: Open) => FileNode) => (): void => add(finish(stack.pop() as Open));
  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end(({ line, entries }) => tableNode(line, entries)),
    onArrayEnd: end(({ line, entries }) =>
      listNode(
        line,
        entries.map(([, node]) => node),
      ),
    ),
    onObjectProperty(name, _offset, _length, line) {
      top().key = { name, line: line + 1 };
    },
    onLiteralValue: (value, _offset, _length, line) => add({ value, line: top().key?.line ?? line + 1 }),
  };
  visit(text, visitor, OPTIONS);
  return top().entries[0]?.[1] ?? tableNode(1, []);
}

function printEntry(keys: Keys, value: ConfigData, notes: Notes): string {
  return `${commentLines(notes(keys), '//')}${JSON.stringify(keys.at(-1))}: ${printValue(keys, value, notes)}`;
}

function printValue(keys: Keys, value: ConfigData, notes: Notes): string {
  if (!isList(value) && !isTable(value)) return JSON.stringify(value);
  const items = isList(value)
    ? value.map((entry, index) => printValue([...keys, String(index)], entry, notes))
    : Object.entries(value).map(([key, entry]) => printEntry([...keys, key], entry, notes));
  const [open, close] = isList(value) ? '[]' : '{}';
  const flat = items.join(', ');
  if (flat === '' || (isList(value) && flat.length <= 80 && !flat.includes('\n'))) return `${open}${flat}${close}`;
  return `${open}${hang(`\n${items.join(notes(keys)?.isCategory ? ',\n\n' : ',\n')}`, '  ')}\n${close}`;
}

const spanOf = ({ offset, length }: Node): Span => [offset, offset + length];

function indexIn(parent: Node, key: string): number {
  if (parent.type === 'array') return Number(key);
  return parent.children?.findIndex((property) => property.children?.[0]?.value === key) ?? -1;
}

function childOf(parent: Node, key: string): Node | undefined {
  const item = parent.children?.[indexIn(parent, key)];
  return parent.type === 'array' ? item : item?.children?.[1];
}

function parentOf(text: string, keys: Keys): Node & Bracketed {
  const root = parseTree(text, [], OPTIONS) as Node;
  const parent = keys.slice(0, -1).reduce((node, key) => childOf(node, key) as Node, root);
  return { ...parent, span: spanOf(parent), items: parent.children?.map(spanOf) ?? [] };
}

/** JSON with comments and trailing commas. */
export const JSON_FORMAT: Format = {
  extensions: ['json', 'jsonc'],
  parse,
  print(data, notes, schemaPath) {
    const all = schemaPath === undefined ? data : { $schema: schemaPath, ...data };
    return `${commentLines(notes([]), '//')}${printValue([], all, notes)}\n`;
  },
  set(given, keys, value, notes) {
    const text = parseTree(given, [], OPTIONS) ? given : `${given.trimEnd()}\n{\n}\n`;
    const parent = parentOf(text, keys);
    const old = childOf(parent, keys.at(-1) as string);
    if (old) {
      const comments: Span[] = [];
      visit(text, { onComment: (offset, length) => void comments.push([offset, offset + length]) }, OPTIONS);
      return replaceValue(
        text,
        spanOf(old),
        hang(printValue(keys, value, notes), indentAt(text, old.offset)),
        comments,
      );
    }
    const item = (parent.type === 'array' ? printValue : printEntry)(keys, value, notes);
    return appendItem(text, parent, notes(keys) && parent.items.length > 0 ? `\n${item}` : item);
  },
  remove(text, keys) {
    const parent = parentOf(text, keys);
    return removeItem(text, parent, indexIn(parent, keys.at(-1) as string));
  },
};
