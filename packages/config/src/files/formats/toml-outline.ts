import type { AST } from 'toml-eslint-parser';
import { type Keys, pathKey, prefixesOf } from '../../model/data.js';
import { FileText } from './text-edits.js';
import { keysOf, parseProgram } from './toml-parse.js';

export type Inline = AST.TOMLArray | AST.TOMLInlineTable;

/** Something that a file spells out: a `[table]`, a `key = value`, or an entry of an inline list. */
export interface TomlEntry {
  readonly keys: Keys;
  readonly node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;
  /** Its value, unless it is a `[table]`. */
  readonly value?: AST.TOMLContentNode;
  /** The table or list that it stands in, and its index there. */
  readonly holder?: TomlEntry;
  readonly index: number;
}

export const isInline = (node: AST.TOMLContentNode | undefined): node is Inline => !!node && node.type !== 'TOMLValue';

export const itemsOf = (node: Inline): (AST.TOMLKeyValue | AST.TOMLContentNode)[] =>
  node.type === 'TOMLArray' ? node.elements : node.body;

/** Where the values of a TOML text are. One table may be spelled in many places, or in none. */
export class TomlOutline {
  readonly file: FileText;
  readonly #at = new Map<string, TomlEntry>();
  readonly #within = new Map<string, TomlEntry[]>();

  constructor(text: string) {
    const { body, comments } = parseProgram(text);
    this.file = new FileText(
      text,
      comments.map(({ range }) => range),
    );
    for (const [index, node] of body[0].body.entries()) this.#add(node, index, undefined);
  }

  /** What spells exactly this place. */
  at(keys: Keys): TomlEntry | undefined {
    return this.#at.get(pathKey(keys));
  }

  /** The innermost table or list that is spelled at this place or above it. Without one, it is the top of the file. */
  holderOf(keys: Keys): TomlEntry | undefined {
    return prefixesOf(keys)
      .map((above) => this.at(above))
      .findLast((spelled) => spelled !== undefined);
  }

  /** The outermost of what spells this place or a part of it, in the order of the file. */
  within(keys: Keys): readonly TomlEntry[] {
    return this.#within.get(pathKey(keys)) ?? [];
  }

  /** Whether the place is a list of `[[tables]]`. */
  isTableList(keys: Keys): boolean {
    const first = this.at([...keys, '0'])?.node;
    return first?.type === 'TOMLTable' && first.kind === 'array';
  }

  /** The keys as a header has them: it names the last table of a list without an index. */
  headerKeys(keys: Keys): Keys {
    return keys.filter((_, i) => !this.isTableList(keys.slice(0, i)));
  }

  #add(node: TomlEntry['node'], index: number, holder: TomlEntry | undefined): void {
    const outer = holder?.keys ?? [];
    let own: TomlEntry;
    if (node.type === 'TOMLTable') own = { keys: node.resolvedKey.map(String), node, index };
    else if (node.type === 'TOMLKeyValue')
      own = { keys: [...outer, ...keysOf(node)], node, value: node.value, holder, index };
    else own = { keys: [...outer, String(index)], node, value: node, holder, index };
    this.#at.set(pathKey(own.keys), own);
    const enclosing = prefixesOf(own.keys).slice(holder ? outer.length + 1 : 0);
    for (const place of enclosing.map(pathKey)) {
      const entries = this.#within.get(place) ?? [];
      entries.push(own);
      this.#within.set(place, entries);
    }
    let inner: readonly TomlEntry['node'][] = [];
    if (node.type === 'TOMLTable') inner = node.body;
    else if (isInline(own.value)) inner = itemsOf(own.value);
    for (const [i, child] of inner.entries()) this.#add(child, i, own);
  }
}
