import { type Identifier, type Problem, report as reportOnBus, TwillError } from '@twillmc/core';
import { type JsonNode, PackFileError, type Resource, ResourceManager } from '@twillmc/resources';
import { DEFAULT_ATLAS_SIZE, SpriteAtlas } from '../atlas/sprite-atlas.js';
import { MISSING_SPRITE, readSprite, type SpriteContents } from '../atlas/sprite-contents.js';
import { atlasTooLarge, padded } from '../atlas/stitch.js';
import { fluidSprites } from '../blocks/fluid-handlers.js';
import { BlockStateFile, type BlockStateFileOptions, type PropertyValues } from '../json/blockstate-file.js';
import { ModelLibrary, type ProblemSink, usedTextures } from '../json/model-library.js';
import { BlockModels } from './block-models.js';
import { runPlugins } from './model-loading-plugin.js';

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
}

const MILLISECONDS_BETWEEN_PAUSES = 30;
const MAX_PIXELS_OF_ALL_FRAMES = 2 ** 27;

/** `demo:blockstates/lamp.json` becomes `demo:lamp`. */
export function nameOf(file: Identifier): Identifier {
  return file.replace(/:[^/]*\/(.*)\.\w+$/, ':$1') as Identifier;
}

/** Reads a blockstate file, or reports why it cannot. */
export function readBlockStateFile(resource: Resource, options: BlockStateFileOptions): BlockStateFile | undefined {
  try {
    return new BlockStateFile(resource.json(), options);
  } catch (error) {
    options.report(PackFileError.toProblem(error, resource.file));
    return undefined;
  }
}

/** Visits `items`, and pauses now and then, so that a page can paint its progress. */
async function inSteps<Item>(
  items: readonly Item[],
  progress: (fraction: number) => void,
  visit: (item: Item) => void,
): Promise<void> {
  let lastPause = performance.now();
  for (const [index, item] of items.entries()) {
    visit(item);
    if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) continue;
    progress((index + 1) / items.length);
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = performance.now();
  }
  progress(1);
}

async function buildAtlas(
  manager: ResourceManager,
  sprites: Map<Identifier, JsonNode | undefined>,
  maxSize: number,
  report: ProblemSink,
  progress: (fraction: number) => void,
): Promise<SpriteAtlas> {
  const contents: SpriteContents[] = [];
  let [area, pixels] = [0, 0];
  sprites.delete(MISSING_SPRITE);
  await inSteps([...sprites], progress, ([id, usedAt]) => {
    const sprite = readSprite(manager, id, report, usedAt);
    if (!sprite) return;
    contents.push(sprite);
    area += padded(sprite.width) * padded(sprite.height);
    pixels += sprite.image.width * sprite.image.height;
    if (area > maxSize ** 2 || pixels > Math.max(MAX_PIXELS_OF_ALL_FRAMES, 2 * maxSize ** 2))
      throw atlasTooLarge(maxSize, contents);
  });
  return new SpriteAtlas(contents, maxSize);
}

/**
 * Reads the blockstates, models and textures of all packs, and builds the atlas. A broken file is reported once and
 * becomes the missing model or sprite. Throws `ATLAS_TOO_LARGE`.
 *
 * @example
 * const models = await loadBlockModels(new ResourceManager([vanilla]));
 */
export async function loadBlockModels(
  manager: ResourceManager,
  options: LoadBlockModelsOptions = {},
): Promise<BlockModels> {
  if (!(manager instanceof ResourceManager))
    throw new TwillError('INVALID_ARGUMENT', 'loadBlockModels takes a manager, such as new ResourceManager([pack])');
  const { onProgress, onProblem: report = reportOnBus, maxAtlasSize = DEFAULT_ATLAS_SIZE, getProperties } = options;
  const stage = (from: number, to: number) => (fraction: number) => onProgress?.(from + (to - from) * fraction);
  const plugins = runPlugins(manager);

  const blockStates = new Map<Identifier, BlockStateFile[]>();
  const models = new Map<Identifier, JsonNode | undefined>([...plugins.models].map((id) => [id, undefined]));
  const stateFiles = manager.findResources('blockstates', (path) => path.endsWith('.json'));
  await inSteps(stateFiles, stage(0, 0.25), (id) => {
    const block = nameOf(id);
    if (plugins.resolvers.has(block)) return;
    const fileOptions = { format: manager.format[0], known: getProperties?.(block), report };
    const files = manager
      .getAllResources(id)
      .reverse()
      .flatMap((resource) => readBlockStateFile(resource, fileOptions) ?? []);
    blockStates.set(block, files);
    for (const { model, node } of files.flatMap((file) => file.variants))
      if (!models.has(model)) models.set(model, node);
  });

  const library = new ModelLibrary(manager, report);
  const blockTextures = manager.findResources('textures/block', (path) => path.endsWith('.png')).map(nameOf);
  const asked = [...blockTextures, ...plugins.sprites, ...fluidSprites()];
  const sprites = new Map<Identifier, JsonNode | undefined>(asked.map((id) => [id, undefined]));
  await inSteps([...models], stage(0.25, 0.5), ([id, usedAt]) => {
    const model = library.resolve(id, usedAt);
    for (const { sprite, node } of model ? usedTextures(model, report) : [])
      sprites.set(sprite, sprites.get(sprite) ?? node);
  });

  const atlas = await buildAtlas(manager, sprites, maxAtlasSize, report, stage(0.5, 1));
  return new BlockModels({ atlas, library, blockStates, loadedModels: models.keys(), plugins, report });
}
