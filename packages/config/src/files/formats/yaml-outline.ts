import { isCollection, isPair, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Keys } from '../../model/data.js';
import { FileText, type Span } from './text-edits.js';
import { keyReader } from './yaml-parse.js';
import { type YamlEntry, YamlSource } from './yaml-source.js';

export type YamlCollection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** Where the values of a YAML text are. */
export class YamlOutline {
  readonly source: YamlSource;
  readonly file: FileText;
  readonly #nameOf: (key: ParsedNode) => string;
  readonly #indexes = new Map<YamlCollection, ReadonlyMap<string, number>>();

  constructor(text: string) {
    this.source = new YamlSource(text);
    this.file = new FileText(text, this.source.comments);
    this.#nameOf = keyReader(this.source);
  }

  /** The index of the entry that a list or table spells itself under `key`. */
  indexIn(holder: YamlCollection, key: string): number | undefined {
    let indexes = this.#indexes.get(holder);
    indexes ??= new Map(holder.items.map((entry, i) => [isPair(entry) ? this.#nameOf(entry.key) : String(i), i]));
    this.#indexes.set(holder, indexes);
    return indexes.get(key);
  }

  /** The nodes from the root to `keys`, as far as the text spells them: not through an alias or a merge key. */
  trail(keys: Keys): ParsedNode[] {
    const nodes = this.source.root ? [this.source.root] : [];
    for (const key of keys) {
      const holder = nodes.at(-1);
      const entry = isCollection(holder) ? holder.items[this.indexIn(holder, key) ?? -1] : undefined;
      const node = isPair(entry) ? entry.value : entry;
      if (!node) break;
      nodes.push(node);
    }
    return nodes;
  }

  /** The entry that spells the value at `keys`. */
  entryAt(keys: Keys): YamlEntry | undefined {
    const holder = this.trail(keys)[keys.length - 1];
    return isCollection(holder) ? holder.items[this.indexIn(holder, keys.at(-1) as string) ?? -1] : undefined;
  }

  /** The text of an entry, with its dash in a list of lines. */
  spanIn(holder: YamlCollection, index: number): Span {
    const { source } = this;
    const entry = holder.items[index] as YamlEntry;
    const start = isSeq(holder) && !holder.flow ? source.indicatorOf(entry as ParsedNode) : source.startOf(entry);
    return [start, source.endOf(entry)];
  }

  spansIn(holder: YamlCollection): Span[] {
    return holder.items.map((_, index) => this.spanIn(holder, index));
  }

  columnOf(offset: number): number {
    return offset - this.file.lineStart(offset);
  }
}
