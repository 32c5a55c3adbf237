import { guard, Identifier, installOnce, Registry, Scope, TwillError } from '@twillmc/core';
import type { Inventory } from '../items/inventory.js';
import type { ItemStack } from '../items/item-stack.js';
import { DYE_COLORS } from '../items/max-count.js';
import type { BlockEntity } from './block-entity.js';

/** What a kind of block entity is made for. */
export interface BlockEntityTypeOptions {
  /** The blocks that get one. A block has at most one type. */
  readonly blocks: readonly Identifier[];
  /** The number of slots of its inventory. Default: it has none. */
  readonly inventorySize?: number;
  /** Whether a stack may be put into a slot of its inventory, by a player or by automation. Default: any may. */
  readonly isValid?: (slot: number, stack: ItemStack) => boolean;
  /** @internal For a type of the engine's, such as the furnace: makes its inventory. Mods may take its id and its block. */
  readonly createInventory?: (blockEntity: BlockEntity) => Inventory;
}

/** A kind of block entity. */
export interface BlockEntityType extends BlockEntityTypeOptions {
  readonly id: Identifier;
}

const registry = /* @__PURE__ */ new Registry<BlockEntityType>('minecraft:block_entity_type');
const typesByBlock = new Map<Identifier, BlockEntityType>();
/**
 * The engine's types, each for the block of its own id. A mod's type comes first: mods used these blocks before it did.
 */
const engineTypes = new Map<Identifier, BlockEntityType>();

function add(id: Identifier, { blocks, inventorySize, isValid }: BlockEntityTypeOptions): BlockEntityType {
  const slotRule = isValid && { isValid: guard(isValid, { role: `The slot rule of ${id}`, id, fallback: false }) };
  const type = { id: Identifier.parse(id), blocks: blocks.map(Identifier.parse), inventorySize, ...slotRule };
  for (const block of type.blocks) {
    const taken = typesByBlock.get(block);
    if (taken) throw new TwillError('DUPLICATE_ID', `${id} cannot use ${block}: it has the block entity ${taken.id}`);
  }
  registry.register(id, type);
  for (const block of type.blocks) typesByBlock.set(block, type);
  Scope.track('blocks of', type.id, () => {
    for (const block of type.blocks) typesByBlock.delete(block);
  });
  return type;
}

const addVanillaContainers = /* @__PURE__ */ installOnce(() => {
  const sizes = { chest: 27, trapped_chest: 27, barrel: 27, dispenser: 9, dropper: 9, hopper: 5 };
  for (const [name, inventorySize] of Object.entries(sizes)) {
    add(`minecraft:${name}`, { blocks: [`minecraft:${name}`], inventorySize });
  }
  const boxes = DYE_COLORS.map((color): Identifier => `minecraft:${color}_shulker_box`);
  add('minecraft:shulker_box', {
    blocks: ['minecraft:shulker_box', ...boxes],
    inventorySize: 27,
    // A shulker box keeps its contents as an item, so the game lets none hold another.
    isValid: (_slot, stack) => !/^minecraft:(\w+_)?shulker_box$/.test(stack.item),
  });
});

/**
 * Says which blocks have a block entity. Chests, barrels, dispensers, droppers, hoppers, shulker boxes and furnaces are
 * built in. A mod's block entity holds its state in attachments.
 *
 * @example
 * export const TANK = BlockEntityType.register('tanks:tank', { blocks: ['minecraft:cauldron'] });
 */
export const BlockEntityType = {
  /**
   * Gives these blocks a block entity from now on.
   *
   * @throws `DUPLICATE_ID` if the id or one of the blocks is taken.
   * @throws `INVALID_IDENTIFIER` if the id or one of the blocks is malformed.
   * @example
   * const ALTAR = BlockEntityType.register('magic:altar', {
   *   blocks: ['minecraft:lodestone'],
   *   inventorySize: 1,
   *   isValid: (slot, stack) => stack.isOf('minecraft:diamond'),
   * });
   */
  register(id: Identifier, options: BlockEntityTypeOptions): BlockEntityType {
    addVanillaContainers();
    if (!options.createInventory) return add(id, options);
    const type = { id, ...options };
    engineTypes.set(id, type);
    return type;
  },
  /** The type with this id. */
  get(id: Identifier): BlockEntityType | undefined {
    addVanillaContainers();
    return registry.get(id) ?? engineTypes.get(id);
  },
  /** The type that a block has. */
  forBlock(block: Identifier): BlockEntityType | undefined {
    addVanillaContainers();
    return typesByBlock.get(block) ?? engineTypes.get(block);
  },
};
