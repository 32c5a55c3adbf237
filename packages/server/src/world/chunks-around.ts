import { ChunkPos, type Vec3 } from '@twillmc/core';

const offsetsByRadius = new Map<number, readonly ChunkPos[]>();

function offsetsWithin(radius: number): readonly ChunkPos[] {
  const side = 2 * radius + 1;
  const square = Array.from({ length: side * side }, (_, i) => ({
    x: (i % side) - radius,
    z: Math.floor(i / side) - radius,
  }));
  return square.sort((a, b) => Math.hypot(a.x, a.z) - Math.hypot(b.x, b.z));
}

/** The chunks within `radius` of the one that holds `pos`, nearest first. */
export function chunksAround(pos: Vec3, radius: number): ChunkPos[] {
  const center = ChunkPos.containing(pos);
  const offsets = offsetsByRadius.get(radius) ?? offsetsWithin(radius);
  offsetsByRadius.set(radius, offsets);
  return offsets.map(({ x, z }) => ({ x: center.x + x, z: center.z + z }));
}
