import type { Identifier } from '@twillmc/core';

/** One registry as a server numbers it. */
export interface SyncedRegistry {
  /** Whether a client may join without it. */
  readonly optional: boolean;
  /** The raw id of each entry. */
  readonly rawIds: ReadonlyMap<Identifier, number>;
  /** The entry with each raw id. */
  readonly ids: ReadonlyMap<number, Identifier>;
}

/** Synced registries by their ids. */
export type SyncedRegistries = ReadonlyMap<Identifier, SyncedRegistry>;

/** What each client connection got from its server. */
export const registriesByConnection: WeakMap<object, SyncedRegistries> = /* @__PURE__ */ new WeakMap();

let active: SyncedRegistries | undefined;

/**
 * Runs codecs with the raw ids of a connection's server. Fabric renumbers the client's registries instead,
 * which cannot work when clients of different servers share them.
 */
export function withServerIds<Result>(connection: object, action: () => Result): Result {
  const outer = active;
  active = registriesByConnection.get(connection);
  try {
    return action();
  } finally {
    active = outer;
  }
}

/** The server's numbering of a registry, while a client encodes or handles a payload. */
export function serverIdsOf(registry: Identifier): SyncedRegistry | undefined {
  return active?.get(registry);
}
