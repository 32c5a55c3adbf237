import {
  addCookingRecipes,
  type BuiltInFiles,
  builtInPack,
  gameId,
  standingFormOf,
} from '@twillmc/data-packs/internal';
import type { ResourcePack } from '@twillmc/resources';
import type { GameData } from '@twillmc/server/internal';
import { library } from '../squid/library.js';
import { gameTags, namesOf } from '../wire/tags.js';
import { approximateLoot } from './approximate-loot.js';
import { addCraftingRecipes } from './approximate-recipes.js';

function makePack(): ResourcePack {
  const files: BuiltInFiles = new Map();
  for (const [registry, tags] of gameTags())
    for (const [tag, members] of tags)
      files.set(`data/minecraft/tags/${registry}/${tag}.json`, () => ({ values: [...members] }));
  addCraftingRecipes(files, () => gameTags().get('item') ?? new Map());
  addCookingRecipes(files);
  for (const block of library().registry.blocksArray.filter(({ name }) => !standingFormOf(gameId(name))))
    files.set(`data/minecraft/loot_table/blocks/${block.name}.json`, () => approximateLoot(block));
  return builtInPack('approximation', files);
}

let pack: ResourcePack | undefined;

/** The game's tags, recipes and drops as far as flying-squid and minecraft-data have them, with their faults repaired. */
export const SQUID_DEFAULTS: GameData['defaults'] = {
  hasEveryTag: true,
  pack() {
    pack ??= makePack();
    return pack;
  },
  // Packs can add to the other registries, which Twill does not follow.
  idsOf: (registry) =>
    ['block', 'item', 'entity_type', 'fluid'].includes(registry) ? namesOf(registry)?.map(gameId) : undefined,
};
