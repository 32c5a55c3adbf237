import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import type { Vec3 } from '@twillmc/core';
import type { WorldLocation } from '@twillmc/game';
import { WORLD_EDGE } from '@twillmc/game/internal';
import type { RecordExtension } from '@twillmc/saves/internal';
import type { ManagedServer } from '../managed-server.js';
import type { ManagedWorld } from './managed-world.js';

/** The key, in a world's data and in a player's file, of a spawn point that a mod has set. */
export const SPAWN_KEY = 'twill:spawn';

const FORMAT = 1;

function writePoint({ x, y, z }: Vec3): Record<string, NbtElement> {
  return { format: Nbt.int(FORMAT), x: Nbt.double(x), y: Nbt.double(y), z: Nbt.double(z) };
}

function readPoint(tag: NbtElement | undefined): Vec3 | undefined {
  const coordinate = (axis: string): number => Nbt.get(tag, axis, 'double')?.value ?? Number.NaN;
  const x = coordinate('x');
  const y = coordinate('y');
  const z = coordinate('z');
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= WORLD_EDGE ? { x, y, z } : undefined;
}

/** A player's spawn point as it is saved. */
export function writeSpawnPoint({ world, pos, yaw, pitch }: WorldLocation): NbtCompound {
  const facing = { yaw: Nbt.float(yaw), pitch: Nbt.float(pitch) };
  return Nbt.compound({ ...writePoint(pos), world: Nbt.string(world.id), ...facing });
}

/** What {@link writeSpawnPoint} wrote, if the server has that world. */
export function readSpawnPoint(tag: NbtElement | undefined, { worlds }: ManagedServer): WorldLocation | undefined {
  const world = worlds.find(({ id }) => id === Nbt.get(tag, 'world')?.value);
  const pos = readPoint(tag);
  const angle = (key: string): number => Nbt.get(tag, key, 'float')?.value || 0;
  return world && pos && { world, pos, yaw: angle('yaw'), pitch: angle('pitch') };
}

function isWorld(holder: object): holder is ManagedWorld {
  return 'movedSpawn' in holder;
}

/** Saves a world's spawn point, once a mod has moved it. */
export const SPAWN_EXTENSION: RecordExtension = {
  read(holder, compound) {
    if (isWorld(holder)) holder.movedSpawn = readPoint(Nbt.get(compound, SPAWN_KEY));
  },
  capture(holder) {
    const pos = isWorld(holder) ? holder.movedSpawn : undefined;
    return (compound) =>
      pos ? Nbt.compound({ ...compound.value, [SPAWN_KEY]: Nbt.compound(writePoint(pos)) }) : compound;
  },
};
