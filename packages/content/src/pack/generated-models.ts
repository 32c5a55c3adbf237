import { Direction, Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { Block } from '../blocks/block.js';
import { Item } from '../items/item.js';
import { inFolder, PACK_FORMAT, pathOf } from './asset-ids.js';
import { BlockStateFile } from './block-state-file.js';

/** The endings of the textures that each side of a cube tries, in order. Its front is north. */
const SIDE_TEXTURES: Readonly<Record<Direction, readonly string[]>> = {
  down: ['_bottom', '_top', '', '_side'],
  up: ['_top', '', '_side'],
  north: ['_front', '_side', ''],
  south: ['_back', '_side', ''],
  west: ['_side', ''],
  east: ['_side', ''],
};
const ROTATIONS: Readonly<Record<string, object>> = {
  'facing=east': { y: 90 },
  'facing=south': { y: 180 },
  'facing=west': { y: 270 },
  'facing=up': { x: 270 },
  'facing=down': { x: 90 },
  'axis=z': { x: 90 },
  'axis=x': { x: 90, y: 90 },
};

/** Makes the JSON files that the mods' packs leave out. */
class ModelGenerator {
  readonly files = new Map<Identifier, object>();
  readonly #manager: ResourceManager;

  constructor(manager: ResourceManager) {
    this.#manager = manager;
  }

  addBlock(block: Block): void {
    const file = inFolder('blockstates', block.id, '.json');
    if (this.#has(file)) return;
    const variants = block.states.map((state) => {
      const rotation = ROTATIONS[`facing=${state.get('facing')}`] ?? ROTATIONS[`axis=${state.get('axis')}`];
      const key = Object.entries(state.properties).map((pair) => pair.join('='));
      return [key.join(), { model: this.#modelOf(block, state), ...rotation }] as const;
    });
    if (variants.every(([, { model }]) => model)) this.files.set(file, { variants: Object.fromEntries(variants) });
  }

  addItem({ id, block, settings }: Item): void {
    const file = inFolder('items', id, '.json');
    if (this.#has(file)) return;
    const own = inFolder('item', id);
    const isPlant = block?.factsOf(block.defaultState).shape === 'passable';
    const layer0 = [own, ...(isPlant ? [inFolder('block', id)] : [])].find((texture) => this.#hasTexture(texture));
    const parent = settings.actsAs ? 'minecraft:item/handheld' : 'minecraft:item/generated';
    const flatModel = this.#model(own, layer0 && { parent, textures: { layer0 } });
    const model = flatModel ?? (block && this.#itemModelOf(block));
    if (model) this.files.set(file, { model: { type: 'minecraft:model', model } });
  }

  #has(resource: Identifier): boolean {
    return this.files.has(resource) || this.#manager.containsResource(resource);
  }

  #hasTexture(texture: Identifier): boolean {
    return this.#has(inFolder('textures', texture, '.png'));
  }

  /** Gives `model` if a mod has it, or if it can be made as `content`. */
  #model(model: Identifier, content: object | undefined): Identifier | undefined {
    const file = inFolder('models', model, '.json');
    if (!this.#has(file) && content) this.files.set(file, content);
    return this.#has(file) ? model : undefined;
  }

  #itemModelOf(block: Block): Identifier | undefined {
    const written = this.#manager.tryGetResource(inFolder('blockstates', block.id, '.json'));
    const plain = this.#modelOf(block, block.defaultState);
    try {
      return plain ?? (written && new BlockStateFile(written.json()).partsOf(block.defaultState)[0]?.[0]?.model);
    } catch {
      // Whoever draws the block reports its file.
      return undefined;
    }
  }

  #modelOf(block: Block, state: BlockState): Identifier | undefined {
    const { shape } = block.factsOf(state);
    const slabEnding = shape === 'top_slab' && block.factsOf(block.defaultState).shape !== shape ? '_top' : '';
    const base: Identifier = inFolder('block', block.id, slabEnding);
    const isOn = state.get('lit') === 'true' && this.#hasLitModel(block);
    return this.#model(isOn ? `${base}_on` : base, this.#modelFromTextures(block, state, isOn));
  }

  #hasLitModel({ id }: Block): boolean {
    const endings = Object.values(SIDE_TEXTURES).flat();
    if (this.#has(inFolder('models/block', id, '_on.json'))) return true;
    const isWritten = this.#manager.containsResource(inFolder('models/block', id, '.json'));
    return !isWritten && endings.some((ending) => this.#hasTexture(inFolder('block', id, `${ending}_on`)));
  }

  #modelFromTextures(block: Block, state: BlockState, isOn: boolean): object | undefined {
    const textureOf = (side: Direction): Identifier | undefined =>
      SIDE_TEXTURES[side]
        .flatMap((ending) => (isOn ? [`${ending}_on`, ending] : ending))
        .map((ending) => inFolder('block', block.id, ending))
        .find((texture) => this.#hasTexture(texture));
    const side = textureOf('east');
    if (!side) return undefined;
    const { shape } = block.factsOf(state);
    if (shape === 'passable') return { parent: 'minecraft:block/cross', textures: { cross: side } };
    if (shape === 'bottom_slab' || shape === 'top_slab') {
      const parent = shape === 'top_slab' ? 'minecraft:block/slab_top' : 'minecraft:block/slab';
      return { parent, textures: { bottom: textureOf('down'), top: textureOf('up'), side } };
    }
    const sides = Object.fromEntries(Direction.VALUES.map((direction) => [direction, textureOf(direction)]));
    return { parent: 'minecraft:block/cube', textures: { particle: side, ...sides } };
  }
}

/** The English names of all registered blocks and items, in a language file for each namespace. */
function languageFiles(): Map<Identifier, object> {
  const files = new Map<Identifier, object>();
  for (const { id, translationKey, name } of [...Block.getAll(), ...Item.getAll()]) {
    const file: Identifier = `${Identifier.namespace(id)}:lang/en_us.json`;
    files.set(file, Object.assign(files.get(file) ?? {}, { [translationKey]: name }));
  }
  return files;
}

/**
 * The block states, models, item definitions and English names that `packs` leave out for the registered blocks and
 * items, made from their textures. Put the result below `packs`.
 *
 * @param packs - The mods' `assets/`, lowest first.
 * @example
 * declare const clientJar: ResourcePack;
 * declare const modPacks: ResourcePack[];
 * const manager = new ResourceManager([clientJar, generateModels(modPacks), ...modPacks]);
 */
export function generateModels(packs: Iterable<ResourcePack>): ResourcePack {
  const generator = new ModelGenerator(new ResourceManager(packs, { format: PACK_FORMAT, onProblem: () => {} }));
  for (const block of Block.getAll()) generator.addBlock(block);
  for (const item of Item.getAll()) generator.addItem(item);
  const files = [...generator.files, ...languageFiles()].map(([id, content]) => [pathOf(id), content]);
  const metadata = { pack: { pack_format: PACK_FORMAT, description: "The mods' blocks and items" } };
  return ResourcePack.fromFiles('generated models', { 'pack.mcmeta': metadata, ...Object.fromEntries(files) });
}
