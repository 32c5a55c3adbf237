// zod drops a key named `__proto__` from records, yet it is a valid player name. It passes through under an alias.
import { MAX_DEPTH } from './checks.js';
import { invalid } from './failure.js';

const PROTO = '__proto__';

function isPlain(value: object): value is Record<string, unknown> {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Adds each `__proto__` key in `value` to `found`, and each key or string that an alias could clash with. */
function collect(value: unknown, found: Set<string>, depth: number): void {
  if (typeof value === 'string' && value !== PROTO && value.startsWith(PROTO)) found.add(value);
  if (typeof value !== 'object' || value === null) return;
  // An embedded tag takes two objects for each of its levels.
  if (depth > 2 * MAX_DEPTH) throw invalid(`Nested more than ${MAX_DEPTH} levels deep, or contains itself`);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    for (const element of value) collect(element, found, depth + 1);
  } else if (isPlain(value)) {
    for (const key of Object.keys(value)) {
      if (key.startsWith(PROTO)) found.add(key);
      collect(value[key], found, depth + 1);
    }
  }
}

function rename(value: unknown, from: string, to: string, inText: boolean): unknown {
  if (typeof value !== 'object' || value === null) return inText && value === from ? to : value;
  const renamed = (inner: unknown): unknown => rename(inner, from, to, inText);
  if (Array.isArray(value)) return value.map(renamed);
  if (value instanceof Set) return new Set(Array.from(value, renamed));
  if (value instanceof Map) return new Map(Array.from(value, ([key, inner]) => [renamed(key), renamed(inner)]));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key === from ? to : key, renamed(inner)]));
}

/** Whether `value` has a key that zod might drop. */
export function holdsProtoKey(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || !(isPlain(value) || Symbol.iterator in value)) return false;
  const found = new Set<string>();
  collect(value, found, 0);
  return found.has(PROTO);
}

/** Runs `parse` on `value` so that keys named `__proto__` survive it. */
export function keepingProtoKeys(value: unknown, parse: (value: unknown) => unknown): unknown {
  const found = new Set<string>();
  collect(value, found, 0);
  if (!found.has(PROTO)) return parse(value);
  let suffix = 0;
  while (found.has(PROTO + suffix)) suffix++;
  const alias = PROTO + suffix;
  // A codec may have turned the key into a value.
  return rename(parse(rename(value, PROTO, alias, false)), alias, PROTO, true);
}
