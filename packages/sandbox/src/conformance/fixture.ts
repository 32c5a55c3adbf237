import { BlockPos, type Event, type Vec3 } from '@twillmc/core';
import { defineMod, type Mod } from '@twillmc/loader';
import type { TestClient } from '../testing/test-client.js';
import type { TestHost } from '../testing/test-host.js';
import { startServer, type TestServer, type TestServerOptions } from '../testing/test-server.js';

/** Starts a server on the host under test, with one mod whose `main` is `setUp`. */
export type Start = (setUp?: () => void, options?: TestServerOptions) => Promise<TestServer>;

/** A mod that runs `setUp` as its `main`, so that all it registers leaves with the server. */
export function modWith(setUp: () => void): Mod {
  return defineMod({ id: 'conformance', entrypoints: { main: setUp } });
}

/** Makes the {@link Start} of a host. */
export function starterOf(host: TestHost): Start {
  return (setUp = () => {}, options = {}) => startServer({ host, mods: [modWith(setUp)], ...options });
}

/** Adds a label to `log` each time an event fires, unless `label` gives none. */
export function record<Args extends never[] | unknown[]>(
  log: string[],
  event: Event<(...args: Args) => unknown> | Event<(...args: Args) => void>,
  label: string | ((...args: Args) => string | false),
): void {
  event.register((...args: Args): void => {
    const entry = typeof label === 'string' ? label : label(...args);
    if (entry) log.push(entry);
  });
}

/** A block within a player's reach, in the air beside them. */
export function beside({ serverPlayer }: TestClient, east = 2): BlockPos {
  return BlockPos.of(serverPlayer.pos.x + east, serverPlayer.pos.y + 1, serverPlayer.pos.z);
}

/** A point too far from `pos` for any host to show it there. */
export function farFrom({ x, y, z }: Vec3): Vec3 {
  return { x: x + 400, y, z };
}

/** Ticks until `condition` holds, for at most 200 ticks. What the host does by itself may take several. */
export async function tickUntil(server: TestServer, condition: () => unknown): Promise<boolean> {
  for (let i = 0; i < 200 && !condition(); i++) await server.tick();
  return Boolean(condition());
}
