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
   * Changes some of its properties, and keeps its block entity. It does nothing once the block is gone.
   *
   * @throws `INVALID_BLOCK_STATE` for a property or value that the block lacks.
   * @example
   * function toggle(lamp: PlacedBlock<{ lit: [false, true] }>): void {
   *   lamp.set({ lit: !lamp.properties.lit });
   * }
   */
  set(changes: Partial<PropertyValues<P>>): void {
    const { exists, properties } = this;
    if (!exists) return;
    // Tickers call this in every tick, so nothing is allocated until a property is found to differ.
    for (const name in changes) {
      if (changes[name] === undefined || changes[name] === properties[name]) continue;
      const given = Object.entries(changes).filter(([, value]) => value !== undefined);
      this.world.setBlockState(this.pos, this.#block.getState({ ...properties, ...Object.fromEntries(given) }));
      return;
    }
  }

  /**
   * Has the block's `scheduledTick` hook called later, unless a tick is waiting here already. The tick is saved with the
   * chunk, and its delay pauses while the chunk is unloaded.
   *
   * @param delay - In ticks, of which a second has 20.
   * @throws `INVALID_ARGUMENT` unless `delay` is a whole number from 1 to 2,147,483,647.
   * @example
   * Block.register('demo:fuse', {
   *   onBlockAdded: (fuse) => fuse.scheduleTick(100),
   *   scheduledTick: (fuse) => console.log('Five seconds are over at', fuse.pos),
   * });
   */
  scheduleTick(delay: number): void {
    scheduleBlockTick(this.world, this.pos, this.#block.id, delay);
  }
}
