import { Identifier } from '@twillmc/core';
import { type JsonNode, PackFileError, type ResourceManager, type RgbaImage } from '@twillmc/resources';
import { TextureIndex } from '../blocks/texture-index.js';
import { optional } from '../json/json-values.js';
import type { ProblemSink } from '../problem-sink.js';
import { cutRegion, swapPalette } from './derived-images.js';
import { missingTexture, textureFileOf } from './sprite-contents.js';

/** Where a sprite comes from: a texture with its animation, or pixels that are made from other textures. */
export type SpriteSource =
  { readonly texture: Identifier } | { readonly make: () => RgbaImage; readonly node: JsonNode };

/** An atlas that models can use. */
export type AtlasName = 'blocks' | 'items';

const MAX_SPRITES = 200_000;
const MAX_SOURCES = 4096;

/** The names that the packs' `atlases/<name>.json` give to sprites. A wrong source is reported and left out. */
export class SpriteSources {
  readonly sprites = new Map<Identifier, SpriteSource>();
  /** What a filter took out, and no later source put back. */
  readonly removed = new Set<Identifier>();
  readonly #manager: ResourceManager;
  readonly #report: ProblemSink;

  constructor(manager: ResourceManager, atlas: AtlasName, report: ProblemSink) {
    this.#manager = manager;
    this.#report = report;
    // The game's own file says the same, but a stack of packs need not hold the game.
    const folder = atlas === 'blocks' ? 'block' : 'item';
    this.#addDirectory(folder, `${folder}/`);
    const file: Identifier = `minecraft:atlases/${atlas}.json`;
    for (const resource of manager.containsResource(file) ? manager.getAllResources(file) : []) {
      this.#attempt(resource.file, () => {
        const sources = resource.json().get('sources');
        if (!sources.exists) throw sources.expected('a list');
        if (sources.items().length > MAX_SOURCES)
          throw sources.error(`has more than ${MAX_SOURCES} entries`, 'LIMIT_EXCEEDED');
        for (const source of sources.items()) this.#attempt(resource.file, () => this.#run(source));
      });
    }
  }

  #attempt(file: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      this.#report(PackFileError.toProblem(error, file));
    }
  }

  #run(source: JsonNode): void {
    const type = source.get('type').identifier();
    switch (type) {
      case 'minecraft:directory':
      case 'neoforge:namespaced_directory': {
        const namespace = type === 'minecraft:directory' ? undefined : source.get('namespace').string();
        this.#addDirectory(source.get('source').string(), source.get('prefix').string(), namespace);
        break;
      }
      case 'minecraft:single': {
        const texture = source.get('resource').identifier();
        const id = optional(source.get('sprite'), (node) => node.identifier()) ?? texture;
        if (this.#exists(source.get('resource')) || !this.sprites.has(id)) this.#add(id, { texture });
        break;
      }
      case 'minecraft:filter':
        this.#filter(source.get('pattern'));
        break;
      case 'minecraft:unstitch':
        this.#unstitch(source);
        break;
      case 'minecraft:paletted_permutations':
        this.#permute(source);
        break;
      default: {
        if (type.startsWith('minecraft:'))
          throw source.get('type').expected('directory, single, filter, unstitch or paletted_permutations');
        const fault = `is ${type}, a source that Twill does not know, so its sprites are missing`;
        throw source.get('type').error(fault, 'UNKNOWN_LOADER');
      }
    }
  }

  #add(id: Identifier, source: SpriteSource): void {
    this.sprites.set(id, source);
    this.removed.delete(id);
  }

  /** Whether some pack has a texture. If not, that is reported. */
  #exists(node: JsonNode): boolean {
    const id = node.identifier();
    if (this.#manager.containsResource(textureFileOf(id))) return true;
    this.#report(missingTexture(id, node));
    return false;
  }

  #image(node: JsonNode, id: Identifier = node.identifier()): RgbaImage {
    const resource = this.#manager.tryGetResource(textureFileOf(id));
    if (resource) return resource.image();
    throw new PackFileError('MISSING_TEXTURE', missingTexture(id).message, node.file, node.line);
  }

  #addDirectory(source: string, prefix: string, namespace?: string): void {
    const folder = source === '' ? '' : `${source.replace(/\/$/, '')}/`;
    for (const texture of TextureIndex.of(this.#manager).all) {
      const start = texture.indexOf(':') + 1;
      if (!texture.startsWith(folder, start) || (namespace && Identifier.namespace(texture) !== namespace)) continue;
      const id = `${texture.slice(0, start)}${prefix}${texture.slice(start + folder.length)}`;
      if (Identifier.isValid(id) && this.sprites.size < MAX_SPRITES) this.#add(id, { texture });
    }
  }

  #filter(pattern: JsonNode): void {
    if (!pattern.isObject) throw pattern.expected('an object');
    const [namespace, path] = [pattern.get('namespace'), pattern.get('path')].map((node) =>
      node.exists ? node.pattern() : undefined,
    );
    for (const id of this.sprites.keys()) {
      if (namespace?.test(Identifier.namespace(id)) === false || path?.test(Identifier.path(id)) === false) continue;
      this.sprites.delete(id);
      this.removed.add(id);
    }
  }

  #unstitch(source: JsonNode): void {
    const texture = source.get('resource');
    this.#exists(texture);
    const across = source.get('divisor_x').number(1);
    const down = source.get('divisor_y').number(1);
    if (source.get('regions').items().length === 0) throw source.get('regions').expected('a list of at least one');
    let sheet: RgbaImage | undefined;
    for (const node of source.get('regions').items()) {
      const x = node.get('x').number() / across;
      const width = node.get('width').number() / across;
      const y = node.get('y').number() / down;
      const height = node.get('height').number() / down;
      const make = (): RgbaImage => {
        sheet ??= this.#image(texture);
        const image = cutRegion(sheet, { x, y, width, height });
        if (image) return image;
        throw node.error(`is empty, or not within the image of ${sheet.width} by ${sheet.height}`);
      };
      this.#add(node.get('sprite').identifier(), { make, node });
    }
  }

  #palette(node: JsonNode): RgbaImage {
    const id = node.identifier();
    // From 26.3 palettes have a folder of their own.
    const moved: Identifier = `${Identifier.namespace(id)}:palettes/${Identifier.path(id)}`;
    return this.#image(node, this.#manager.containsResource(textureFileOf(moved)) ? moved : id);
  }

  #permute(source: JsonNode): void {
    const separator = source.get('separator').string('_');
    const key = source.get('palette_key');
    const textures = source.get('textures').items();
    const permutations = source.get('permutations').entries();
    key.identifier();
    if (this.sprites.size + textures.length * permutations.length > MAX_SPRITES)
      throw source.error(`makes more than ${MAX_SPRITES} sprites`, 'LIMIT_EXCEEDED');
    for (const texture of textures) {
      this.#exists(texture);
      for (const [name, node] of permutations) {
        const id = `${texture.identifier()}${separator}${name}`;
        if (!Identifier.isValid(id)) throw node.error(`makes the name ${JSON.stringify(id)}, which is no identifier`);
        const make = (): RgbaImage => {
          const from = this.#palette(key);
          const to = this.#palette(node);
          if (from.data.length === to.data.length) return swapPalette(this.#image(texture), from, to);
          throw node.error(`has ${to.data.length / 4} colours, but the palette key has ${from.data.length / 4}`);
        };
        this.#add(id, { make, node });
      }
    }
  }
}
