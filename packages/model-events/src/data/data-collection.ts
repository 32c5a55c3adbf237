/**
 * A read-only list of values, each worked out when it is first asked for and then kept.
 *
 * @example
 * declare const view: PartView;
 * for (const cube of view.cubes) console.log(cube.size);
 * const main = view.cubes.getFirst();
 */
export class DataCollection<T> implements Iterable<T> {
  static readonly #EMPTY: DataCollection<never> = new DataCollection(0, () => undefined as never);

  /** How many values it has. */
  readonly size: number;
  readonly #compute: (index: number) => T;
  readonly #values: (T | undefined)[];

  private constructor(size: number, compute: (index: number) => T) {
    this.size = size;
    this.#compute = compute;
    this.#values = new Array(size).fill(undefined);
  }

  /** The empty collection. */
  static of(): DataCollection<never>;
  /** What `compute` makes of each of `sources`. */
  static of<Source, T>(sources: readonly Source[], compute: (source: Source) => T): DataCollection<T>;
  static of<Source, T>(sources: readonly Source[] = [], compute?: (source: Source) => T): DataCollection<T> {
    if (!compute || sources.length === 0) return DataCollection.#EMPTY;
    return new DataCollection(sources.length, (index) => compute(sources[index] as Source));
  }

  /** The value at `index`, or `undefined` out of range. */
  getAt(index: number): T | undefined {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) return undefined;
    this.#values[index] ??= this.#compute(index);
    return this.#values[index];
  }

  /** The first value, if it has any. */
  getFirst(): T | undefined {
    return this.getAt(0);
  }

  /** The last value, if it has any. */
  getLast(): T | undefined {
    return this.getAt(this.size - 1);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.size; i++) yield this.getAt(i) as T;
  }
}
