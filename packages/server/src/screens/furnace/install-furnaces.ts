import { installOnce } from '@twillmc/core';
import { type BlockEntity, BlockEntityType, type ServerWorld, SimpleInventory } from '@twillmc/game';
import { addRecordExtension } from '@twillmc/saves/internal';
import { addTicker } from '../../content/tickers.js';
import { Furnace } from './furnace.js';
import type { FurnaceKind } from './furnace-recipes.js';
import { FURNACE_TAGS } from './furnace-tags.js';

const KINDS: readonly FurnaceKind[] = ['furnace', 'blast_furnace', 'smoker'];

/** Gives furnaces, blast furnaces and smokers their block entities. Call it before a chunk loads. */
export const installFurnaces: () => void = /* @__PURE__ */ installOnce(() => {
  addRecordExtension(FURNACE_TAGS);
  for (const kind of KINDS) {
    const id = `minecraft:${kind}` as const;
    BlockEntityType.register(id, {
      blocks: [id],
      inventorySize: 3,
      createInventory: (blockEntity) =>
        blockEntity.world.isClient
          ? new SimpleInventory(3, undefined, blockEntity)
          : new Furnace(kind, blockEntity as BlockEntity<ServerWorld>),
    });
    addTicker(id, ({ inventory }) => (inventory instanceof Furnace ? () => inventory.tick() : undefined));
  }
});
