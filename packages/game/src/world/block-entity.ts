import type { BlockPos } from '@twillmc/core';
import { type Inventory, SimpleInventory } from '../items/inventory.js';
import type { ItemStack } from '../items/item-stack.js';
import type { BlockEntityType } from './block-entity-type.js';
import type { BlockState } from './block-state.js';
import type { Chunk } from './chunk.js';
import type { World } from './world.js';

/** The slots of a block entity, which take what its type allows. */
class BlockInventory extends SimpleInventory {
  readonly #type: BlockEntityType;

  constructor(size: number, holder: BlockEntity) {
    super(size, () => holder.markDirty(), holder);
    this.#type = holder.type;
  }

  override isValid(slot: number, stack: ItemStack): boolean {
    return this.#type.isValid?.(slot, stack) ?? true;
  }
}

/**
 * The data of one placed block. It lasts until the block is replaced by one of another type, or its chunk unloads.
 *
 * @example
 * const blockEntity = world.getBlockEntity(pos);
 * if (blockEntity?.type.id === 'minecraft:chest') blockEntity.inventory?.setStack(0, stack);
 */
export class BlockEntity<W extends World = World> {
  readonly type: BlockEntityType;
  readonly pos: BlockPos;
  readonly chunk: Chunk<W>;
  /** Its slots, if its type has any. A client's copy is always empty. */
  readonly inventory: Inventory | undefined;
  /** Whether it has left its world. */
  readonly removed: boolean = false;

  /** Hosts make block entities; a mod places the block. */
  constructor(type: BlockEntityType, chunk: Chunk<W>, { x, y, z }: BlockPos) {
    this.type = type;
    this.chunk = chunk;
    this.pos = { x, y, z };
    this.inventory = type.createInventory?.(this);
    if (type.inventorySize) this.inventory ??= new BlockInventory(type.inventorySize, this);
  }

  /** The world it is in. */
  get world(): W {
    return this.chunk.world;
  }

  /** The state of its block. */
  get cachedState(): BlockState {
    return this.world.getBlockState(this.pos);
  }

  /** Has it saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    // One that unloads with its chunk is saved after its unload event.
    if (!this.removed || !this.chunk.loaded) this.chunk.markDirty();
  }
}
