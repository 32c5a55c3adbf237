/**
 * The number of the scope whose code is running, or 0. Invokers set it for every listener, and storing
 * a small integer costs a fifth of storing an object.
 */
export const running: { scope: number } = { scope: 0 };

/** The scopes that are not disposed, by number. */
export const liveScopes: Map<number, { readonly owner: string }> = /* @__PURE__ */ new Map();

/** For an error on its way up through other mods' code, the mod that threw it. */
export const blamed: WeakMap<object, string> = /* @__PURE__ */ new WeakMap();

/** Marks an error with the owner of the scope that it came from, unless it is marked already. */
export function blame(scope: number, error: unknown): void {
  const owner = liveScopes.get(scope)?.owner;
  if (owner !== undefined && error instanceof Object && !blamed.has(error)) blamed.set(error, owner);
}

/** Calls `callback` inside a scope. What it throws is passed on, marked with the scope's owner. */
export function runIn<Args extends unknown[], Result>(
  scope: number,
  callback: (...args: Args) => Result,
  ...args: Args
): Result {
  const outer = running.scope;
  running.scope = scope;
  try {
    return callback(...args);
  } catch (error) {
    blame(scope, error);
    throw error;
  } finally {
    running.scope = outer;
  }
}
