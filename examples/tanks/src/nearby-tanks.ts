import type { BlockEntity, Entity } from '@twillmc/game';
import { TANK } from './common.js';

const RANGE = 8;

/** The tanks within reach of a player, nearest first. */
export function nearbyTanks({ world, pos: from }: Entity): BlockEntity[] {
  const distance = ({ pos }: BlockEntity): number =>
    Math.hypot(pos.x + 0.5 - from.x, pos.y - from.y, pos.z + 0.5 - from.z);
  return [...world.chunks.values()]
    .flatMap((chunk) => [...chunk.blockEntities.values()])
    .filter((blockEntity) => blockEntity.type === TANK && distance(blockEntity) <= RANGE)
    .sort((a, b) => distance(a) - distance(b));
}
