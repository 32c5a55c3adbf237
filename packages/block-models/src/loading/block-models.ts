import { Identifier } from '@twillmc/core';
import type { BlockState, ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { Bakery } from '../baking/bakery.js';
import { cubeModel } from '../baking/cube.js';
import { type ModelBakeSettings, toPlacement } from '../baking/placement.js';
import type { SpriteLookup } from '../baking/sprite-lookup.js';
import type { BiomeColors } from '../blocks/biome-colors.js';
import { type BlockColorProvider, ColorProviderRegistry } from '../blocks/block-colors.js';
import { type FluidRenderHandler, FluidRenderHandlerRegistry } from '../blocks/fluid-handlers.js';
import { guessColors } from '../blocks/guessed-colors.js';
import type { ItemDisplay } from '../items/display.js';
import type { BakedItemModel } from '../items/item-baker.js';
import { listItems } from '../items/item-list.js';
import { type GetItemModelOptions, ItemModels } from '../items/item-models.js';
import { shownTextures } from '../json/textures.js';
import type { BlockStateModel, SimpleBlockStateModel } from '../model/block-state-model.js';
import { Random } from '../model/random.js';
import type { LoadedFiles } from './loaded-files.js';
import type { PluginRequests } from './model-loading-plugin.js';
import { StateModels } from './state-models.js';

/**
 * The models of all blocks and items, from one set of resources. `loadBlockModels` makes it. Each model is baked when
 * it is first needed.
 *
 * @example
 * const models = await loadBlockModels(new ResourceManager([await openPack('1.21.4.jar')]));
 * const stairs = models.getModel(BlockState.parse('oak_stairs[facing=east]'));
 */
export class BlockModels {
  /** The textures that the models' coordinates refer to. */
  readonly atlas: SpriteAtlas;
  /** The black and magenta cube that stands in for a model that is absent or broken. */
  readonly missingModel: SimpleBlockStateModel;
  /** The colours of grass, leaves and water in each biome. */
  readonly biomeColors: BiomeColors;
  readonly #files: LoadedFiles;
  readonly #plugins: PluginRequests;
  readonly #states: StateModels;
  readonly #items: ItemModels;
  readonly #byState = new Map<BlockState, BlockStateModel>();
  readonly #spritesNotLoaded = new Set<Identifier>();

  /** @internal */
  constructor(files: LoadedFiles, plugins: PluginRequests) {
    const { atlas, library, report } = files;
    this.atlas = atlas;
    this.missingModel = cubeModel(atlas.missingSprite);
    this.biomeColors = files.biomeColors;
    this.#plugins = plugins;
    this.#files = files;
    const sprites: SpriteLookup = {
      get: (id, usedAt) => this.#getSprite(id, usedAt),
      find: (quad) => atlas.spriteFinder.find(quad),
    };
    const bakery = new Bakery({ library, sprites, report, getBlockModel: (state) => this.getModel(state) });
    this.#states = new StateModels(files, this, bakery, sprites);
    this.#items = new ItemModels(files, this, plugins.itemModifiers);
  }

  /**
   * Returns the model of a state, with plugins' changes. One that is absent or broken is reported, and is the missing
   * model.
   */
  getModel(state: BlockState): BlockStateModel {
    const known = this.#byState.get(state);
    if (known) return known;
    const { resolvers, modifiers } = this.#plugins;
    // A plugin that asks for the state it is working on gets the model so far.
    this.#byState.set(state, this.missingModel);
    const resolver = resolvers.get(state.block);
    let model = (resolver ? resolver(state, this) : this.#states.get(state)) ?? this.missingModel;
    for (const modifier of modifiers) {
      this.#byState.set(state, model);
      model = modifier(model, state, this) ?? model;
    }
    this.#byState.set(state, model);
    return model;
  }

  /**
   * Bakes a model file. One that is absent or broken is reported, and gives the missing model. If no blockstate file
   * names it, a plugin must pass it to `addModel`, so that its textures are in the atlas.
   *
   * @throws `INVALID_ARGUMENT` if an angle is not a multiple of 90, or `INVALID_IDENTIFIER`.
   * @example
   * declare const models: BlockModels;
   * const upsideDown = models.bake('minecraft:block/oak_stairs', { x: 180, uvlock: true });
   */
  bake(id: Identifier, { x = 0, y = 0, z = 0, uvlock = false }: ModelBakeSettings = {}): SimpleBlockStateModel {
    const placement = toPlacement({ x, y, z, uvlock });
    const model = this.#files.library.resolve(Identifier.parse(id));
    // Listing its textures reports the variables that lead nowhere.
    if (model) shownTextures(model, this.#files.report);
    return this.#states.bake(Identifier.parse(id), placement);
  }

  /**
   * The quads of an item, with their own atlas. It follows the item's definition, or else its model file with its
   * overrides, or else the texture or the block of its name. An item that has none of those is reported, and is the
   * missing cube.
   *
   * @throws `INVALID_IDENTIFIER`, `INVALID_ARGUMENT` for an unknown display context, or `ATLAS_TOO_LARGE`.
   * @example
   * declare const models: BlockModels;
   * const { mesh, atlas } = models.getItemModel('minecraft:bow', { properties: { using_item: true } });
   */
  getItemModel(item: Identifier | ItemStack, options: GetItemModelOptions = {}): BakedItemModel {
    return this.#items.get(item, options);
  }

  /** The blocks that the packs have, whether or not they were loaded. */
  getBlockIds(): Identifier[] {
    return this.#files.catalog.ids();
  }

  /** The items that the packs have. */
  getItemIds(): Identifier[] {
    return listItems(this.#files.manager);
  }

  /** The colours of a state: from `ColorProviderRegistry`, or for a mod's plant with grey art, the biome's. */
  getColorProvider(state: BlockState): BlockColorProvider | undefined {
    const provider = ColorProviderRegistry.get(state.block);
    if (provider || state.block.startsWith('minecraft:')) return provider;
    try {
      const meshes = this.getModel(state)
        .getParts(new Random())
        .map(({ mesh }) => mesh);
      return guessColors(state.block, meshes, (quad) => this.atlas.spriteFinder.find(quad));
    } catch {
      // The mesher reports a model that throws.
      return undefined;
    }
  }

  /** The look of a fluid: from `FluidRenderHandlerRegistry`, or for a mod's, from the textures that are named like it. */
  getFluidHandler(fluid: Identifier): FluidRenderHandler | undefined {
    const registered = FluidRenderHandlerRegistry.get(fluid);
    if (registered) return registered;
    return this.#plugins.resolvers.has(fluid) ? undefined : this.#files.catalog.get(fluid).fluid;
  }

  /**
   * The `gui_light` and `display` of a model file, with what it inherits.
   *
   * @param id - A model, such as `minecraft:item/apple`. If it is absent or broken, the result is `undefined`.
   * @throws `INVALID_IDENTIFIER` for a wrong id.
   */
  getItemDisplay(id: Identifier): ItemDisplay | undefined {
    const model = this.#files.library.resolve(Identifier.parse(id));
    return model && { guiLight: model.guiLight, transforms: model.transforms };
  }

  #getSprite(id: Identifier, usedAt: JsonNode | undefined): AtlasSprite {
    const { spriteLibrary, unreadableSprites, report } = this.#files;
    const sprite = this.atlas.getSprite(id);
    if (sprite.id === id || unreadableSprites.has(id) || this.#spritesNotLoaded.has(id)) return sprite;
    this.#spritesNotLoaded.add(id);
    // Reading it reports that it is absent or broken.
    const contents = spriteLibrary.read(id, usedAt);
    if (!contents) unreadableSprites.add(id);
    else {
      const message = `The texture ${id} is not in the atlas. Name its block in the option blocks, or pass its model to addModel in a plugin`;
      report({ code: 'MISSING_TEXTURE', message, id, file: usedAt?.file, line: usedAt?.line });
    }
    return sprite;
  }
}
