import type { Identifier } from '@twillmc/core';
import type { Material, Mesh, MeshStandardMaterial, Texture } from 'three';
import type { MaterialSource } from '../entities/buffer-meshes.js';
import { type TextureImage, type TextureLoader, TextureMaterials } from '../entities/texture-materials.js';
import type { SkinObject } from './skin-object.js';

/** What listeners know the viewer's skin as. */
export const SKIN: Identifier = 'twill:skinview3d/skin';

/** Materials like the viewer's own, so that accessories are lit as the player is. It needs the skin to be loaded. */
export class SkinMaterials implements MaterialSource {
  readonly #skin: SkinObject;
  readonly #materials: TextureMaterials;
  #map: object | null = null;

  constructor(skin: SkinObject, loadTexture: TextureLoader | undefined) {
    this.#skin = skin;
    this.#materials = new TextureMaterials(
      (id) => (id === SKIN ? ((this.#map as Texture).image as TextureImage) : loadTexture?.(id)),
      (image) => this.#create(image),
    );
  }

  get(id: Identifier): Material | undefined {
    const { map } = this.#skin;
    if (!map) return undefined;
    if (map !== this.#map) this.#materials.release(SKIN);
    this.#map = map;
    return this.#materials.get(id);
  }

  release(id: Identifier): void {
    this.#materials.release(id);
  }

  #create(image: TextureImage): { texture: Texture; material: Material } {
    const like = this.#map as Texture;
    const texture = new (like.constructor as new (image: TextureImage) => Texture)(image);
    const { magFilter, minFilter, colorSpace } = like;
    Object.assign(texture, { magFilter, minFilter, colorSpace, flipY: false, needsUpdate: true });
    if ('data' in image) Object.assign(texture, { isDataTexture: true });
    const material = ((this.#skin.head.outerLayer as Mesh).material as MeshStandardMaterial).clone();
    Object.assign(material, { map: texture, vertexColors: true, forceSinglePass: true });
    return { texture, material };
  }
}
