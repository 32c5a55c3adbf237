type WritableSet<T> = T extends ReadonlySet<infer V> ? Set<V> : T;
type WritableCollection<T> = T extends ReadonlyMap<infer K, infer V> ? Map<K, V> : WritableSet<T>;

/** Game objects are read-only for mods. This folder alone changes them, and fires the events that go with it. */
export function writable<T>(object: T): { -readonly [Key in keyof T]: WritableCollection<T[Key]> } {
  return object as never;
}
