import { BlockPos, ChunkPos } from '@twillmc/core';
import { type BlockEntity, BlockState, type World } from '@twillmc/game';
import type { ContextArgument } from './api-type.js';
import {
  type BlockApiLookup,
  type BlockApiProvider,
  type BlockProviderTable,
  findInFallbacks,
  TABLE,
} from './block-api-lookup.js';

/**
 * A block lookup at one position, for querying it often. It remembers the block and its provider, never the API, and
 * always answers as `lookup.find` would. It registers nothing, so just drop it when done.
 *
 * @example
 * const below = BlockApiCache.create(FluidStorage.SIDED, world, BlockPos.offset(pos, 'down'));
 * const storage = below.find('up');
 */
export class BlockApiCache<A, C> {
  readonly lookup: BlockApiLookup<A, C>;
  readonly world: World;
  readonly pos: BlockPos;
  readonly #table: BlockProviderTable<A, C>;
  #tableRevision = 0;
  /** The chunk, while `pos` is loaded. */
  #chunk: { readonly revision: number } | undefined;
  #chunkRevision = 0;
  #state = BlockState.AIR;
  #blockEntity: BlockEntity | undefined;
  #provider: BlockApiProvider<A, C> | undefined;

  private constructor(lookup: BlockApiLookup<A, C>, world: World, pos: BlockPos) {
    this.lookup = lookup;
    this.world = world;
    this.pos = BlockPos.ofFloored(pos);
    this.#table = lookup[TABLE];
  }

  /** A cache for `pos`, which need not be loaded yet. It works on a server and on a client. */
  static create<A, C>(lookup: BlockApiLookup<A, C>, world: World, pos: BlockPos): BlockApiCache<A, C> {
    return new BlockApiCache(lookup, world, pos);
  }

  /** The block entity that is there now. */
  get blockEntity(): BlockEntity | undefined {
    if (!this.#isFresh()) this.#refresh();
    return this.#chunk === undefined ? undefined : this.#blockEntity;
  }

  /** The API that is there now. */
  find(...context: ContextArgument<C>): A | undefined;
  find(given?: unknown): A | undefined {
    if (!this.#isFresh()) {
      this.#refresh();
      if (this.#chunk === undefined) return undefined;
    }
    const context = (given ?? undefined) as C;
    const provider = this.#provider;
    return (
      provider?.(this.world, this.pos, this.#state, this.#blockEntity, context) ??
      findInFallbacks(this.#table, this.world, this.pos, this.#state, this.#blockEntity, context)
    );
  }

  #isFresh(): boolean {
    const chunk = this.#chunk;
    return (
      chunk !== undefined && chunk.revision === this.#chunkRevision && this.#table.revision === this.#tableRevision
    );
  }

  #refresh(): void {
    const { world, pos } = this;
    this.#chunk = world.isPosLoaded(pos) ? world.getChunk(ChunkPos.containing(pos)) : undefined;
    this.#chunkRevision = this.#chunk?.revision ?? 0;
    this.#tableRevision = this.#table.revision;
    this.#state = world.getBlockState(pos);
    this.#blockEntity = world.getBlockEntity(pos);
    this.#provider = this.#table.byId.get(this.#state.block);
  }
}
