import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  parseDocument,
  Scalar,
  visit,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { type ConfigData, getIn, isList, isTable, type Keys } from '../../model/data.js';
import { commentLines, type Format, type Notes } from './format.js';
import { parseYaml } from './yaml-parse.js';

// In this schema every scalar is text, so `007` and `1.10` are written back as they were typed.
const AS_TYPED = { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' } as const;
const NO_NOTES: Notes = () => undefined;

function toScalar(value: Exclude<ConfigData, object>): Scalar {
  const scalar = new Scalar(String(value));
  const isWord = /^[a-z_][\w-]*$/i.test(scalar.value) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(scalar.value);
  scalar.type = typeof value !== 'string' || isWord ? 'PLAIN' : 'QUOTE_DOUBLE';
  return scalar;
}

function addPair(map: YAMLMap, keys: Keys, value: ConfigData, notes: Notes): void {
  const key = toScalar(keys.at(-1) as string);
  const note = map.flow ? undefined : notes(keys);
  key.commentBefore = commentLines(note, '').trimEnd() || undefined;
  key.spaceBefore = note !== undefined && map.items.length > 0;
  map.items.push(new Pair(key, toNode(keys, value, notes)));
}

function toNode(keys: Keys, value: ConfigData, notes: Notes): Node {
  if (isList(value)) return Object.assign(new YAMLSeq(), { items: value.map((entry) => toNode([], entry, NO_NOTES)) });
  if (!isTable(value)) return toScalar(value);
  const map = new YAMLMap();
  for (const [key, entry] of Object.entries(value)) addPair(map, [...keys, key], entry, notes);
  return map;
}

function commentsIn(item: unknown): string[] {
  const parts = item instanceof Pair ? [item.key, item.value] : [item];
  return parts.filter(isNode).flatMap((node) => {
    const inner = isCollection(node) ? node.items.flatMap(commentsIn) : [];
    return [node.commentBefore, ...inner, node.comment].filter((comment): comment is string => !!comment);
  });
}

/** Opens a file, with the list or table that holds `keys` made safe to change. */
function edit(text: string, keys: Keys, change: (parent: YAMLMap | YAMLSeq) => void): string {
  const document: Document = parseDocument(text, AS_TYPED);
  if (!isMap(document.contents)) {
    document.commentBefore = [document.commentBefore, ...commentsIn(document.contents)].filter(Boolean).join('\n');
    document.contents = new YAMLMap();
  }
  // Whatever refers to a value that is about to change gets a copy of what it is now.
  const changing = new Set<unknown>(keys.map((_, i) => document.getIn(keys.slice(0, i + 1), true)));
  const target = document.getIn(keys, true);
  if (isNode(target)) visit(target, { Node: (_, node) => void changing.add(node) });
  visit(document, {
    Alias(_, alias) {
      const source = alias.resolve(document);
      if (!source || !(changing.has(source) || changing.has(alias))) return undefined;
      const { comment, commentBefore } = alias;
      return Object.assign(source.clone() as Node, { anchor: undefined, comment, commentBefore });
    },
  });
  let parent = document.contents as YAMLMap | YAMLSeq;
  keys.slice(0, -1).forEach((key, i) => {
    // A table that came in through `<<` is not written here yet.
    const reached = keys.slice(0, i + 1);
    if (!isCollection(parent.get(key, true)))
      parent.set(key, toNode(reached, getIn(parseYaml(text).value, reached) ?? {}, NO_NOTES));
    parent = parent.get(key, true) as unknown as YAMLMap | YAMLSeq;
  });
  if (parent.items.length === 0) parent.flow = false;
  change(parent);
  return document.toString({
    lineWidth: 0,
    flowCollectionPadding: false,
    indent: /^\w.*:\n(?:\s*#.*\n)*( +)[^\s#]/m.exec(text)?.[1]?.length ?? 2,
    indentSeq: !/^( *)\w.*:\n\1- /m.test(text),
  });
}

/** YAML 1.2, with merge keys. */
export const YAML_FORMAT: Format = {
  extensions: ['yaml', 'yml'],
  parse: parseYaml,
  print(data, notes, schemaPath) {
    const document = new Document(undefined, AS_TYPED);
    document.contents = toNode([], data, notes);
    const schema = schemaPath === undefined ? '' : `# yaml-language-server: $schema=${schemaPath}\n`;
    const header = schema + commentLines(notes([]), '#');
    return `${header}${header && '\n'}${document.toString({ lineWidth: 0 })}`;
  },
  set: (text, keys, value, notes) =>
    edit(text, keys, (parent) => {
      const key = keys.at(-1) as string;
      const old: unknown = parent.get(key, true);
      if (isMap(parent) && !parent.has(key)) return addPair(parent, keys, value, notes);
      const node = toNode(keys, value, notes);
      if (isScalar(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
      else node.commentBefore = commentsIn(old).join('\n') || undefined;
      if (isNode(old)) node.spaceBefore = old.spaceBefore;
      return parent.set(key, node);
    }),
  remove: (text, keys) =>
    edit(text, keys, (parent) => {
      const key = keys.at(-1);
      const index = isSeq(parent) ? Number(key) : parent.items.findIndex((pair) => String(pair.key) === key);
      if (index < 0) return;
      const comments = commentsIn(parent.items.splice(index, 1)[0]);
      const next = parent.items[index];
      const heir = (next instanceof Pair ? next.key : next) as Node | undefined;
      if (heir) heir.commentBefore = [...comments, heir.commentBefore].filter(Boolean).join('\n') || undefined;
      else parent.comment = [...comments, parent.comment].filter(Boolean).join('\n') || undefined;
    }),
};
