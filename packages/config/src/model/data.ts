/** A value as a file holds it. */
export type ConfigData = string | number | boolean | null | readonly ConfigData[] | DataTable;

/** Values by name. */
export interface DataTable {
  readonly [key: string]: ConfigData;
}

/** The path to a value. A list's entries are named by their index. */
export type Keys = readonly string[];

/** How deep lists and tables may nest. */
export const MAX_DEPTH = 32;

export function isList(value: unknown): value is readonly ConfigData[] {
  return Array.isArray(value);
}

export function isTable(value: unknown): value is DataTable {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether every format can hold `value`. With `anyNumber`, also `Infinity` and `NaN` count, which some can. */
export function isData(value: unknown, depth = 0, anyNumber = false): value is ConfigData {
  if (isList(value) || isTable(value)) {
    const entries: unknown[] = isList(value) ? [...value] : Object.values(value);
    return depth < MAX_DEPTH && entries.every((entry) => isData(entry, depth + 1, anyNumber));
  }
  if (typeof value === 'number') return anyNumber || Number.isFinite(value);
  return value === null || typeof value === 'string' || typeof value === 'boolean';
}

/** Deep equality, whatever the order of keys. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((entry, i) => sameData(entry, b[i]));
  if (!isTable(a) || !isTable(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameData(a[key], getIn(b, [key])));
}

/** The value at `keys`. Inherited properties, such as `constructor` and a list's `length`, do not count. */
export function getIn(root: unknown, keys: Keys): ConfigData | undefined {
  let value = root;
  for (const key of keys) {
    const canHold = isTable(value) || (isList(value) && key !== 'length');
    value = canHold && Object.hasOwn(value as object, key) ? (value as DataTable)[key] : undefined;
  }
  return value as ConfigData | undefined;
}

/** A copy of `root` with `value` at `keys`. `undefined` removes what is there. */
export function withIn<Root extends ConfigData | undefined>(
  root: Root,
  [key, ...rest]: Keys,
  value: ConfigData | undefined,
): Root {
  if (key === undefined) return value as Root;
  const old = getIn(root, [key]);
  if (old === undefined && value === undefined) return root;
  const child = withIn(old, rest, value);
  if (isList(root) && /^\d+$/.test(key)) {
    const list: ConfigData[] = [...root];
    list.splice(Number(key), 1, ...(child === undefined ? [] : [child]));
    return list as unknown as Root;
  }
  const table: DataTable = isTable(root) ? root : {};
  if (child !== undefined) return { ...table, [key]: child } as Root;
  return Object.fromEntries(Object.entries(table).filter(([other]) => other !== key)) as Root;
}

/** Copies lists and tables all the way down, and passes each copy through `finish`. */
export function copyData<Value>(value: Value, finish: (copy: object) => object = (copy) => copy): Value {
  if (isList(value)) return finish(value.map((entry) => copyData(entry, finish))) as Value;
  if (!isTable(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return finish(Object.fromEntries(entries.map(([key, entry]) => [key, copyData(entry, finish)]))) as Value;
}

/** A copy that nobody can change. */
export function frozenCopy<Value>(value: Value): Value {
  return copyData(value, Object.freeze);
}

/** A path as one string, for use as the key of a map or set. */
export function pathKey(keys: Keys): string {
  return JSON.stringify(keys);
}

/** Whether `keys` lead to `start`, or into it. */
export function startsWith(keys: Keys, start: Keys): boolean {
  return start.every((key, i) => keys[i] === key);
}

/** Every prefix of a path, from the empty one to the path itself. */
export function prefixesOf(keys: Keys): Keys[] {
  return Array.from({ length: keys.length + 1 }, (_, length) => keys.slice(0, length));
}
