import { BlockPos, ChunkPos, type Identifier, type Vec3 } from '@twillmc/core';
import type { Entity, EntityOf } from '../entities/entity.js';
import type { BlockEntity } from './block-entity.js';
import type { BlockState } from './block-state.js';
import { Box } from './box.js';
import type { Chunk } from './chunk.js';
import type { BlockHitResult, EntityHitResult } from './hit-results.js';
import { Ray } from './raycast.js';
import type { Weather } from './weather.js';

const FLUID = /^minecraft:(water|lava|bubble_column)$/;

function stopsRays(state: BlockState): boolean {
  return !state.isAir && !FLUID.test(state.block);
}

/** Anything that blocks can be read from. */
export interface BlockView {
  /**
   * The block at `pos`: air where nothing is loaded. It must not keep `pos`, which callers may reuse.
   *
   * @example
   * const isWater = world.getBlockState(pos).isOf('minecraft:water');
   */
  getBlockState(pos: BlockPos): BlockState;
}

/**
 * A dimension, on a server or on a client.
 *
 * @example
 * const ground = world.getBlockState(BlockPos.offset(player.blockPos, 'down'));
 */
export abstract class World implements BlockView {
  /** Such as `minecraft:overworld`. */
  abstract readonly id: Identifier;
  /** Whether this is a client's copy. */
  abstract readonly isClient: boolean;
  /** The y of the lowest block. */
  abstract readonly bottomY: number;
  /** How many blocks high it is. */
  abstract readonly height: number;
  /** The loaded chunks, by `ChunkPos.key`. */
  readonly chunks: ReadonlyMap<number, Chunk<this>> = new Map();
  /** The loaded entities, players included, by network id. */
  abstract readonly entities: ReadonlyMap<number, Entity>;

  /** The ticks since the first sunrise. A day has 24,000: noon is at 6,000, and midnight at 18,000. */
  get timeOfDay(): number {
    return 0;
  }

  /** What the sky does. A server's worlds share their time and weather. */
  get weather(): Weather {
    return 'clear';
  }

  /** The block at `pos`: air where nothing is loaded. */
  abstract getBlockState(pos: BlockPos): BlockState;

  /**
   * The chunk at `pos`, if it is loaded.
   *
   * @param pos - Counted in chunks.
   * @example
   * const chunk = world.getChunk(ChunkPos.containing(pos));
   */
  getChunk(pos: ChunkPos): Chunk<this> | undefined {
    return this.chunks.get(ChunkPos.key(pos));
  }

  /** Whether `pos` is within the world's height and in a loaded chunk. */
  isPosLoaded(pos: BlockPos): boolean {
    const inHeight = pos.y >= this.bottomY && pos.y < this.bottomY + this.height;
    return inHeight && this.getChunk(ChunkPos.containing(pos)) !== undefined;
  }

  /**
   * The block entity at `pos`, if there is one and it is loaded.
   *
   * @example
   * const firstStack = world.getBlockEntity(pos)?.inventory?.getStack(0);
   */
  getBlockEntity(pos: BlockPos): BlockEntity<this> | undefined {
    return this.getChunk(ChunkPos.containing(pos))?.blockEntities.get(BlockPos.key(pos));
  }

  /**
   * The y above the highest block of a column. It is `bottomY` where there is none, or nothing is loaded.
   *
   * @example
   * await player.teleport({ x: 10.5, y: world.getTopY(10, 20), z: 20.5 });
   */
  getTopY(x: number, z: number): number {
    const pos = { x: Math.floor(x), y: this.bottomY + this.height - 1, z: Math.floor(z) };
    while (pos.y >= this.bottomY && this.getBlockState(pos).isAir) pos.y--;
    return pos.y + 1;
  }

  /**
   * The entities, players included, that reach into a box. A server looks only at the chunks under it.
   *
   * @example
   * const items = world.getEntitiesInBox(Box.expand(player.boundingBox, 3), (entity) => entity.stack !== undefined);
   */
  getEntitiesInBox<W extends World>(this: W, box: Box, filter?: (entity: EntityOf<W>) => boolean): EntityOf<W>[] {
    const near = [...this.getEntitiesNear(box)] as EntityOf<W>[];
    return near.filter((entity) => Box.intersects(box, entity.boundingBox) && (!filter || filter(entity)));
  }

  /**
   * The entities, players included, whose feet are within `radius` of a point, the nearest first.
   *
   * @param radius - In blocks.
   * @example
   * const cows = world.getEntitiesInRadius(player.pos, 8, (entity) => entity.type === 'minecraft:cow');
   */
  getEntitiesInRadius<W extends World>(
    this: W,
    center: Vec3,
    radius: number,
    filter?: (entity: EntityOf<W>) => boolean,
  ): EntityOf<W>[] {
    const near = [...this.getEntitiesNear(Box.expand(Box.of(center, center), radius))] as EntityOf<W>[];
    const within = near.filter((entity) => entity.distanceTo(center) <= radius && (!filter || filter(entity)));
    return within.sort((first, second) => first.distanceTo(center) - second.distanceTo(center));
  }

  /**
   * The first block between two points. Every block counts as a whole cube.
   *
   * @param stops - Which blocks count. Default: all but air, water and lava.
   * @throws `INVALID_ARGUMENT` if the points are more than 1,024 blocks apart.
   * @example
   * const ground = world.raycast(player.pos, { ...player.pos, y: world.bottomY })?.blockPos;
   */
  raycast(
    from: Vec3,
    to: Vec3,
    stops: (state: BlockState, pos: BlockPos) => boolean = stopsRays,
  ): Required<BlockHitResult> | undefined {
    return new Ray(from, to).firstBlock((pos) => stops(this.getBlockState(pos), pos));
  }

  /**
   * The first entity between two points, whatever blocks are in the way.
   *
   * @throws `INVALID_ARGUMENT` if the points are more than 1,024 blocks apart.
   * @example
   * const hit = world.raycastEntity(player.eyePos, pos, (other) => other !== player);
   */
  raycastEntity<W extends World>(
    this: W,
    from: Vec3,
    to: Vec3,
    filter?: (entity: EntityOf<W>) => boolean,
  ): EntityHitResult<EntityOf<W>> | undefined {
    const ray = new Ray(from, to);
    let first: { entity: EntityOf<W>; fraction: number } | undefined;
    for (const entity of this.getEntitiesNear(Box.of(from, to)) as Iterable<EntityOf<W>>) {
      const fraction = ray.entryInto(entity.boundingBox);
      if (fraction === undefined || (first && first.fraction <= fraction)) continue;
      if (!filter || filter(entity)) first = { entity, fraction };
    }
    return first && { entity: first.entity, pos: ray.pointAt(first.fraction) };
  }

  /** @internal At least the entities that reach into a box. A world that has an index gives few others. */
  getEntitiesNear(_box: Box): Iterable<Entity> {
    return this.entities.values();
  }
}
