import type { MinecraftServer } from '@twillmc/game';
import type { Method } from './method.js';
import type { PreparedNotification } from './notification.js';

/** The methods of mods, by name. */
export const methods: Map<string, Method> = /* @__PURE__ */ new Map();

/** The notifications of mods, by name. */
export const notifications: Map<string, PreparedNotification<unknown> & { readonly owner: string | undefined }> =
  /* @__PURE__ */ new Map();

/** For each server, what sends a frame to the clients of each of its listeners, and counts them. */
export const broadcastsByServer: WeakMap<
  MinecraftServer,
  Set<(frame: string) => number>
> = /* @__PURE__ */ new WeakMap();
