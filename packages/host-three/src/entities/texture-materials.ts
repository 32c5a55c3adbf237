import { type Identifier, messageOf, report } from '@twillmc/core';
import type { Material, Texture } from 'three';
import type { MaterialSource } from './buffer-meshes.js';

/** A picture: one of the browser's, or RGBA bytes as `Resource.image()` gives them. */
export type TextureImage =
  TexImageSource | { readonly width: number; readonly height: number; readonly data: Uint8Array };

/** Finds the picture for an id such as `hat:textures/entity/hat.png`. It is asked once, when the id is first drawn. */
export type TextureLoader = (id: Identifier) => TextureImage | undefined | Promise<TextureImage | undefined>;

const MAGENTA = [248, 0, 248, 255];
const BLACK = [0, 0, 0, 255];
const MISSING: TextureImage = { width: 2, height: 2, data: Uint8Array.from([MAGENTA, BLACK, BLACK, MAGENTA].flat()) };

interface Entry {
  texture?: Texture;
  material?: Material;
}

/** Loads each texture when it is first drawn with. One that fails is reported, and drawn in black and magenta. */
export class TextureMaterials implements MaterialSource {
  readonly #load: TextureLoader;
  readonly #create: (image: TextureImage) => Required<Entry>;
  readonly #entries = new Map<Identifier, Entry>();

  constructor(load: TextureLoader, create: (image: TextureImage) => Required<Entry>) {
    this.#load = load;
    this.#create = create;
  }

  get(id: Identifier): Material | undefined {
    return (this.#entries.get(id) ?? this.#start(id)).material;
  }

  release(id: Identifier): void {
    const entry = this.#entries.get(id);
    entry?.texture?.dispose();
    entry?.material?.dispose();
    this.#entries.delete(id);
  }

  /** Forgets every texture, so that each is loaded again. */
  clear(): void {
    for (const id of this.#entries.keys()) this.release(id);
  }

  #start(id: Identifier): Entry {
    const entry: Entry = {};
    this.#entries.set(id, entry);
    const use = (image: TextureImage): void => {
      if (this.#entries.get(id) === entry) Object.assign(entry, this.#create(image));
    };
    const fail = (cause: unknown): void => {
      if (this.#entries.get(id) !== entry) return;
      report({ code: 'MISSING_TEXTURE', id, message: `The entity texture ${id} failed: ${messageOf(cause)}`, cause });
      use(MISSING);
    };
    const finish = (image: TextureImage | undefined): void => {
      if (image) use(image);
      else fail('it was not found');
    };
    try {
      const image = this.#load(id);
      if (image instanceof Promise) image.then(finish).catch(fail);
      else finish(image);
    } catch (cause) {
      fail(cause);
    }
    return entry;
  }
}
