/** Keeps one object for each key, for as long as anything else refers to it. */
export class VariantPool<V extends object> {
  readonly #variants = new Map<string, WeakRef<V>>();
  readonly #collected = new FinalizationRegistry<string>((key) => {
    // An equal variant may have been made since.
    if (this.get(key) === undefined) this.#variants.delete(key);
  });

  get(key: string): V | undefined {
    return this.#variants.get(key)?.deref();
  }

  add(key: string, variant: V): V {
    this.#variants.set(key, new WeakRef(variant));
    this.#collected.register(variant, key);
    return variant;
  }
}
