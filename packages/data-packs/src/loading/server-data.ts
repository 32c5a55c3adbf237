import { TwillError } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import type { LoadedData } from './load-data.js';

const current = /* @__PURE__ */ new WeakMap<MinecraftServer, LoadedData>();

/** The data that a server is using. Throws `NO_DATA_PACKS` before its first load. */
export function dataOf(server: MinecraftServer): LoadedData {
  const data = current.get(server);
  if (data) return data;
  throw new TwillError(
    'NO_DATA_PACKS',
    'This server has no data packs: it is not starting yet, or its host loads none',
  );
}

/** Puts data to use. */
export function useData(server: MinecraftServer, data: LoadedData): void {
  current.set(server, data);
}
