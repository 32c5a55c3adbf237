import { type ConfigData, type DataTable, isTable, type Keys, pathKey } from '../../model/data.js';
import type { Addition, Change, EntriesChange } from '../changes.js';
import { editBrackets, type NewItem } from './brackets.js';
import type { Notes } from './format.js';
import { asLines, type FileText, insertAt, type Span, type Splice } from './text-edits.js';
import { type Inline, isInline, itemsOf, type TomlEntry, type TomlOutline } from './toml-outline.js';
import { printKeys, printPair, printTable, printValue } from './toml-print.js';

const NO_NOTES: Notes = () => undefined;

const isHeader = ({ node }: TomlEntry): boolean => node.type === 'TOMLTable';

/** Collects the splices of one save. */
export class TomlEdits {
  readonly #outline: TomlOutline;
  readonly #file: FileText;
  readonly #notes: Notes;
  readonly #splices: Splice[] = [];
  /** New headers. They come last, because a line that lands after one would belong to its table. */
  readonly #sections: Splice[] = [];
  /** Headers for tables that had none, by their place. */
  readonly #newHeaders = new Map<string, { readonly offset: number; readonly text: string }>();
  /** Dotted keys can spell several tables between one pair of brackets. */
  readonly #brackets = new Map<Inline, { readonly removed: Set<number>; readonly added: NewItem[] }>();

  constructor(outline: TomlOutline, notes: Notes = NO_NOTES) {
    this.#outline = outline;
    this.#file = outline.file;
    this.#notes = notes;
  }

  make(change: Change): void {
    if ('value' in change) {
      const { range } = (this.#outline.at(change.keys) as Required<TomlEntry>).value;
      this.#splices.push(...this.#file.replace(range, printValue(change.value)));
    } else this.#changeEntries(change);
  }

  /** Writes a table or list that headers or dotted keys spell as one `key = value`. */
  inline(keys: Keys, value: ConfigData): void {
    this.#remove(keys);
    this.#addPair(keys, value, NO_NOTES);
  }

  finish(): Splice[] {
    const inner = [...this.#brackets].flatMap(([node, { removed, added }]) => {
      const items = itemsOf(node).map(({ range }) => range);
      return editBrackets(this.#file, { span: node.range, items }, removed, added);
    });
    const headers = [...this.#newHeaders.values()].map(({ offset, text }) => insertAt(offset, text));
    return [...this.#splices, ...inner, ...this.#sections, ...headers];
  }

  #changeEntries({ keys, removed, added }: EntriesChange): void {
    const outline = this.#outline;
    const moved = new Set(added.map(({ from }) => from));
    for (const key of removed) this.#remove([...keys, key], moved.has(key));
    const value = outline.at(keys)?.value;
    const isInBrackets = isInline(outline.holderOf(keys)?.value);
    const hasSections = outline.within(keys).some((entry) => isHeader(entry) && entry.keys.length > keys.length);
    for (const addition of added) {
      const at = [...keys, addition.key];
      if (value?.type === 'TOMLArray') {
        const content = addition.from ? Number(addition.from) : printValue(addition.value);
        this.#bracketsOf(value).added.push({ before: Number(addition.key), content });
      } else if (outline.isTableList(keys)) this.#addToTableList(keys, addition);
      else if (isTable(addition.value) && !isInBrackets && (hasSections || this.#notes(at))) {
        const header = `[${printKeys([...outline.headerKeys(keys), addition.key])}]`;
        this.#addSections(keys, printTable(at, header, addition.value, this.#notes));
      } else this.#addPair(at, addition.value, this.#notes);
    }
  }

  #bracketsOf(node: Inline): { readonly removed: Set<number>; readonly added: NewItem[] } {
    const edits = this.#brackets.get(node) ?? { removed: new Set(), added: [] };
    this.#brackets.set(node, edits);
    return edits;
  }

  #remove(keys: Keys, isMoved = false): void {
    for (const { node, holder, index } of this.#outline.within(keys)) {
      if (isInline(holder?.value)) this.#bracketsOf(holder.value).removed.add(index);
      else this.#splices.push(this.#file.cut(isMoved ? this.#withComment(node.range) : node.range, !isMoved));
    }
  }

  #withComment([start, end]: Span): Span {
    return [start, this.#file.withTrailingComment(end)];
  }

  #addToTableList(keys: Keys, { key, value, from }: Addition): void {
    const outline = this.#outline;
    const blocks = from
      ? outline.within([...keys, from]).map(({ node }) => this.#file.text.slice(...this.#withComment(node.range)))
      : printTable([], `[[${printKeys(outline.headerKeys(keys))}]]`, value as DataTable, NO_NOTES);
    const next = outline.at([...keys, key]);
    if (next) this.#sections.push(insertAt(this.#file.aboveComments(next.node.range[0]), `${blocks.join('\n\n')}\n\n`));
    else this.#addSections(keys, blocks);
  }

  /** Puts new headers after the last table that spells a part of `keys`. */
  #addSections(keys: Keys, blocks: readonly string[]): void {
    const last = this.#outline.within(keys).at(-1);
    const table = last && (isHeader(last) ? last : last.holder);
    const { text } = this.#file;
    const offset = table && keys.length > 0 ? this.#file.belowComments(table.node.range[1], Infinity) : text.length;
    this.#sections.push(insertAt(offset, `\n${blocks.join('\n\n')}\n`));
  }

  #addPair(keys: Keys, value: ConfigData, notes: Notes): void {
    const [outline, file] = [this.#outline, this.#file];
    const parent = keys.slice(0, -1);
    const holder = outline.holderOf(parent);
    const name = keys.slice(holder?.keys.length ?? 0);
    if (isInline(holder?.value)) {
      const content = printPair(keys, name, value, NO_NOTES);
      this.#bracketsOf(holder.value).added.push({ before: itemsOf(holder.value).length, content });
      return;
    }
    const siblings = name.length === 1 && holder ? [] : outline.within(parent);
    const body = holder?.node.type === 'TOMLTable' && name.length === 1 ? holder.node.body : [];
    const last = body.at(-1) ?? siblings.findLast((entry) => !isHeader(entry) && entry.holder === holder)?.node;
    if (!last && name.length > 1) {
      this.#addBelowNewHeader(keys, value, notes);
      return;
    }
    const pair = printPair(keys, name, value, notes);
    const above = last ?? holder?.node;
    if (above) {
      const gap = last && notes(keys) ? '\n' : '';
      this.#splices.push(insertAt(file.nextLine(above.range[1]), asLines(gap + pair, file.indentAt(above.range[0]))));
      return;
    }
    // The comments right above the first table are about that table.
    const first = siblings[0]?.node.range[0];
    this.#splices.push(
      first === undefined
        ? insertAt(file.text.length, `\n${pair}\n`)
        : insertAt(file.aboveComments(first), `${pair}\n\n`),
    );
  }

  /** Only the headers of the tables below it have named the parent of `keys` so far. */
  #addBelowNewHeader(keys: Keys, value: ConfigData, notes: Notes): void {
    const parent = keys.slice(0, -1);
    const first = this.#outline.within(parent)[0] as TomlEntry;
    const header = this.#newHeaders.has(pathKey(parent)) ? '' : `[${printKeys(this.#outline.headerKeys(parent))}]\n`;
    const lines = `${header}${printPair(keys, keys.slice(-1), value, notes)}\n\n`;
    const { offset = this.#file.aboveComments(first.node.range[0]), text = '' } =
      this.#newHeaders.get(pathKey(parent)) ?? {};
    this.#newHeaders.set(pathKey(parent), { offset, text: text + lines });
  }
}
