/** The last items of a stream, for readers that each go at their own pace. */
export class RecentItems<Item> {
  readonly #items: Item[] = [];
  readonly #capacity: number;
  #total = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** How many items there have been. */
  get total(): number {
    return this.#total;
  }

  add(item: Item): void {
    this.#total++;
    this.#items.push(item);
    if (this.#items.length > this.#capacity) this.#items.shift();
  }

  /** What is still kept of the items that came after the first `seen`. */
  after(seen: number): Item[] {
    return this.#items.slice(Math.max(0, this.#items.length - (this.#total - seen)));
  }
}
