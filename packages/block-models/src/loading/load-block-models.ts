import { formatProblem, Identifier, type Problem, report as reportOnBus, TwillError } from '@twillmc/core';
import { ResourceManager } from '@twillmc/resources';
import { DEFAULT_ATLAS_SIZE } from '../atlas/sprite-atlas.js';
import { SpriteLibrary } from '../atlas/sprite-library.js';
import { BiomeColors } from '../blocks/biome-colors.js';
import { fluidSprites } from '../blocks/fluid-handlers.js';
import type { PropertyValues } from '../json/blockstate-file.js';
import { ModelLibrary } from '../json/model-library.js';
import { shownTextures } from '../json/textures.js';
import type { ProblemSink } from '../problem-sink.js';
import { AtlasBuilder } from './atlas-builder.js';
import { BlockCatalog } from './block-catalog.js';
import { BlockModels } from './block-models.js';
import { inSteps } from './in-steps.js';
import { runPlugins } from './model-loading-plugin.js';
import { ModelWalk } from './model-walk.js';

/** Options of {@link loadBlockModels}. */
export interface LoadBlockModelsOptions {
  /** Hears how far loading is, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Takes what is wrong with the packs, now and when a state is first baked. Default: `report`. */
  readonly onProblem?: (problem: Problem) => void;
  /** The largest side of the atlas, such as the GPU's limit. Default: 8192. */
  readonly maxAtlasSize?: number;
  /** The game's data on a block. With it, a file that tests an unknown property or value is reported. */
  readonly getProperties?: (block: Identifier) => PropertyValues | undefined;
  /**
   * The blocks to load, such as those of a structure. That is much faster, and the atlas has only their textures. Items
   * need none. Default: all.
   */
  readonly blocks?: Iterable<Identifier>;
}

const GAME_FLUID_SPRITES = ['water_still', 'water_flow', 'lava_still', 'lava_flow'];

/** Passes each problem on once. An item meets the same ones each time that it is baked. */
function onceEach(report: ProblemSink): ProblemSink {
  const seen = new Set<string>();
  return (problem) => {
    const text = formatProblem(problem);
    if (seen.has(text)) return;
    seen.add(text);
    report(problem);
  };
}

function addSpritesOf(walk: ModelWalk, atlas: AtlasBuilder, report: ProblemSink): void {
  for (const model of walk.models) {
    const particle = model.textures.get('particle');
    for (const { sprite, node } of [...(particle ? [particle] : []), ...shownTextures(model, report)])
      atlas.require(sprite, node);
    if (!model.loader) continue;
    for (const { sprite } of model.textures.values()) atlas.want(sprite);
  }
  for (const { textures } of walk.dependencies)
    for (const texture of textures) if ('sprite' in texture) atlas.want(texture.sprite);
}

function addAllBlockSprites(library: SpriteLibrary, atlas: AtlasBuilder): void {
  for (const id of library.blocks.sprites.keys()) {
    // Before 1.21.11 the game kept these in the same atlas. Here an item has its own.
    const isForItems = /:(item|trims)\//.test(id);
    if (id.includes(':block/')) atlas.require(id);
    else if (!isForItems) atlas.want(id);
  }
}

/**
 * Reads the blockstates, models and textures of all packs, and builds the atlas. A broken file is reported once, and
 * becomes the missing model or sprite.
 *
 * @throws `ATLAS_TOO_LARGE` if the models' textures do not fit `maxAtlasSize`, `INVALID_ARGUMENT` if `manager` is not a
 * `ResourceManager` or `blocks` is a string, or `INVALID_IDENTIFIER` for a wrong id in `blocks`.
 * @example
 * const manager = new ResourceManager([await openPack('1.21.4.jar')]);
 * const models = await loadBlockModels(manager, { blocks: ['minecraft:stone', 'minecraft:glass'] });
 */
export async function loadBlockModels(
  manager: ResourceManager,
  options: LoadBlockModelsOptions = {},
): Promise<BlockModels> {
  if (!(manager instanceof ResourceManager))
    throw new TwillError('INVALID_ARGUMENT', 'loadBlockModels takes a manager, such as new ResourceManager([pack])');
  const { onProgress, onProblem = reportOnBus, maxAtlasSize = DEFAULT_ATLAS_SIZE, getProperties, blocks } = options;
  if (typeof blocks === 'string') throw new TwillError('INVALID_ARGUMENT', `blocks is a list, such as ['${blocks}']`);
  const report = onceEach(onProblem);
  const progressBetween = (from: number, to: number) => (fraction: number) =>
    onProgress?.(from + (to - from) * fraction);
  const plugins = await runPlugins(manager);
  const library = new ModelLibrary(manager, report, { modify: plugins.modifyFile });
  const catalog = new BlockCatalog(manager, library, report, getProperties);

  const walk = new ModelWalk(library);
  for (const block of blocks ? new Set(blocks) : catalog.ids()) walk.blocks.add(Identifier.parse(block));
  for (const model of plugins.models) walk.addModel(model);
  await inSteps(walk.blocks, progressBetween(0, 0.5), (block) => {
    if (plugins.resolvers.has(block)) return;
    const { files = [], dependencies } = catalog.get(block);
    for (const file of files) walk.addFile(file);
    walk.addDependencies(dependencies);
  });

  const spriteLibrary = new SpriteLibrary(manager, report);
  const builder = new AtlasBuilder(spriteLibrary, report);
  for (const id of [...plugins.sprites, ...fluidSprites()]) builder.require(id);
  for (const id of GAME_FLUID_SPRITES.map((name) => Identifier.of('minecraft', `block/${name}`)))
    if (spriteLibrary.has(id)) builder.require(id);
  addSpritesOf(walk, builder, report);
  if (!blocks) addAllBlockSprites(spriteLibrary, builder);
  const atlas = await builder.build(maxAtlasSize, progressBetween(0.5, 1));
  const biomeColors = new BiomeColors(manager, report);
  const files = {
    manager,
    atlas,
    library,
    spriteLibrary,
    catalog,
    loadedBlocks: walk.blocks,
    unreadableSprites: builder.unreadable,
    biomeColors,
    report,
  };
  return new BlockModels(files, plugins);
}
