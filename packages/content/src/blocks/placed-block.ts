import type { BlockPos } from '@twillmc/core';
import type { BlockEntity, BlockState, ServerWorld } from '@twillmc/game';
import type { Block } from './block.js';
import type { PropertyLists, PropertyValues } from './block-properties.js';
import { scheduleBlockTick } from './block-ticks.js';

/** A mod's block at one place of a server's world. It reads the world each time, so it can be kept. */
export class PlacedBlock<P extends PropertyLists = PropertyLists> {
  readonly world: ServerWorld;
  readonly pos: BlockPos;
  readonly #block: Block<P>;

  /** @internal `Block.at` makes these. */
  constructor(block: Block<P>, world: ServerWorld, { x, y, z }: BlockPos) {
    this.#block = block;
    this.world = world;
    this.pos = { x, y, z };
  }

  /** Whether the block is still there, and loaded. */
  get exists(): boolean {
    return this.state.isOf(this.#block.id);
  }

  /** What the world has there now. */
  get state(): BlockState {
    return this.world.getBlockState(this.pos);
  }

  /** The values of its properties now. */
  get properties(): PropertyValues<P> {
    return this.#block.propertiesOf(this.state);
  }

  /** Its block entity, if the block has one. */
  get blockEntity(): BlockEntity<ServerWorld> | undefined {
    return this.world.getBlockEntity(this.pos);
  }

  /**
   * Changes some of its properties. Its block entity stays. It does nothing once the block is gone.
   *
   * @example
   * lamp.set({ lit: !lamp.properties.lit });
   */
  set(changes: Partial<PropertyValues<P>>): void {
    const { exists, properties } = this;
    for (const name in changes) {
      if (!exists || changes[name] === undefined || changes[name] === properties[name]) continue;
      const given = Object.entries(changes).filter(([, value]) => value !== undefined);
      this.world.setBlockState(this.pos, this.#block.getState({ ...properties, ...Object.fromEntries(given) }));
      return;
    }
  }

  /**
   * Has `scheduledTick` called in `delay` ticks, unless one is waiting here already. It is saved with the chunk, and
   * its time stands still while that is unloaded.
   *
   * @throws `INVALID_ARGUMENT` unless `delay` is a whole number from 1.
   */
  scheduleTick(delay: number): void {
    scheduleBlockTick(this.world, this.pos, this.#block.id, delay);
  }
}
