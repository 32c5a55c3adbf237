import { messageOf, type Vec3 as Point, report } from '@twillmc/core';
import type { TrackedEntity } from '@twillmc/server/internal';
import { Vec3 } from 'vec3';
import type { SquidPlayer } from '../game/squid-player.js';
import type { SquidWorld } from '../game/squid-world.js';
import { library } from './library.js';
import type { EntityHandle } from './types.js';

/** A point as flying-squid takes it. */
export function toVec3({ x, y, z }: Point): Vec3 {
  return new Vec3(x, y, z);
}

/** Degrees as the 256ths of a turn that packets and flying-squid use. */
export function toAngle(degrees: number): number {
  return (((degrees * 256) / 360) << 24) >> 24;
}

/** Reports a fault in flying-squid or in one of its plugins. */
export function reportFault(cause: unknown): void {
  report({ code: 'HOST_FAILED', message: `flying-squid: ${messageOf(cause)}`, cause });
}

/** Makes a member of a flying-squid object a view of Twill's state, so that there is one copy of it. */
export function defineView<T>(handle: object, name: string, get: () => T, set?: (value: T) => void): void {
  Object.defineProperty(handle, name, { get, set, enumerable: true, configurable: true });
}

/** Makes flying-squid's object for an entity. `current` gives the entity, which for a player changes at a respawn. */
export function createHandle(world: SquidWorld, id: number, current: () => TrackedEntity): EntityHandle {
  const { squid, squidSettings } = world.server;
  const { Entity, plugins } = library();
  const handle = new Entity(id);
  const teleport = (pos: Point): Promise<void> => current().teleport(pos).catch(reportFault);
  defineView(handle, 'world', () => (current().world as SquidWorld).handle);
  defineView(handle, 'position', () => toVec3(current().pos), teleport);
  defineView(handle, 'yaw', () => toAngle(current().yaw));
  defineView(handle, 'pitch', () => toAngle(current().pitch));
  Object.assign(handle, { viewDistance: world.server.viewDistance * 16, score: {} });
  for (const plugin of plugins) plugin.entity?.(handle, squid, squidSettings);

  const watchers = (): EntityHandle[] => [...current().watchers].map((player) => (player as SquidPlayer).handle);
  const setMetadata = (metadata: object[]): void => {
    handle.metadata = metadata;
    for (const player of current().watchers)
      (player as SquidPlayer).client.write('entity_metadata', { entityId: id, metadata });
  };
  return Object.assign(handle, {
    teleport,
    sendPosition: teleport,
    getNearbyPlayers: watchers,
    nearbyPlayers: watchers,
    setAndUpdateMetadata: setMetadata,
    destroy: () => current().kill(),
  });
}

/** Takes a handle off flying-squid's list. */
export function removeHandle(world: SquidWorld, handle: EntityHandle): void {
  delete world.server.squid.entities[handle.id];
}

/**
 * Offers an action to flying-squid's plugins as its `behavior` does, and gives whether none has cancelled it.
 * It does not wait for them, because a player's next packet must find the action done.
 */
export function allowedBy(handle: EntityHandle, behavior: string, data: object): boolean {
  let cancelled = false;
  handle.emit(`${behavior}_cancel`, data, () => {
    cancelled = true;
  });
  handle.emit(behavior, data, cancelled);
  if (handle.listenerCount(`${behavior}_done`) > 0)
    Promise.resolve()
      .then(() => handle.emit(`${behavior}_done`, data, cancelled))
      .catch(reportFault);
  return !cancelled;
}
