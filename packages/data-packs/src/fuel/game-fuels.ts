import { expandNames, gameId } from '../built-in/names.js';
import type { KnownIds } from '../loading/known-ids.js';
import type { FuelRegistryBuilder, FuelRegistryContext } from './fuel-registry.js';

/** How many items each kind of fuel smelts. The game has its fuels in code, so no jar can supply them. */
const SMELTS: readonly (readonly [items: number, fuels: string])[] = [
  [100, 'lava_bucket'],
  [80, 'coal_block'],
  [20.005, 'dried_kelp_block'],
  [12, 'blaze_rod'],
  [8, '{char,}coal'],
  [6, '#boats'],
  [4, '#hanging_signs'],
  // Whatever is about a block of wood.
  [
    1.5,
    `#{logs,planks,bamboo_blocks,fence_gates,banners} #wooden_{stairs,trapdoors,pressure_plates,fences}
     bamboo_mosaic{,_stairs} {crafting,cartography,fletching,smithing}_table {trapped_,}chest {chiseled_,}bookshelf
     barrel composter loom lectern ladder jukebox note_block daylight_detector mangrove_roots {cross,}bow fishing_rod`,
  ],
  [1, '#{signs,wooden_doors} wooden_{sword,shovel,pickaxe,axe,hoe}'],
  [0.75, '#wooden_slabs bamboo_mosaic_slab'],
  [0.5, '#{wool,saplings,wooden_buttons} stick bowl dead_bush'],
  [1 / 3, '#wool_carpets'],
  [0.25, 'bamboo scaffolding'],
];

/** Adds the game's own fuels. Most go by tag, so that a mod's planks burn as the game's do. */
export function addGameFuels(
  builder: FuelRegistryBuilder,
  { baseSmeltTime }: FuelRegistryContext,
  ids: KnownIds,
): void {
  for (const [items, fuels] of SMELTS) {
    const ticks = Math.round(items * baseSmeltTime);
    for (const name of expandNames(fuels)) {
      if (name.startsWith('#')) builder.add({ registry: 'item', id: gameId(name.slice(1)) }, ticks);
      else if (ids.contains('item', gameId(name))) builder.add(gameId(name), ticks);
    }
  }
}
