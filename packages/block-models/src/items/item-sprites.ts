import type { Identifier } from '@twillmc/core';
import type { MutableMesh, QuadView } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import { AtlasSprite } from '../atlas/atlas-sprite.js';
import { SpriteAtlas } from '../atlas/sprite-atlas.js';
import type { SpriteLibrary } from '../atlas/sprite-library.js';
import { VERTICES } from '../baking/move-quads.js';
import type { SpriteLookup } from '../baking/sprite-lookup.js';

/** How far apart sprites are held, in their own widths. */
const SPACING = 4;

const clamp = (fraction: number): number => Math.min(1, Math.max(0, fraction));

/**
 * The sprites of one item while it is baked. The block atlas cannot grow, so a sprite that it lacks is held to the right
 * of it, beyond u = 1. `pack` then gives the item an atlas of its own.
 */
export class ItemSprites implements SpriteLookup {
  readonly #blockAtlas: SpriteAtlas;
  readonly #library: SpriteLibrary;
  readonly #unreadable: Set<Identifier>;
  readonly #held: AtlasSprite[] = [];

  /** `unreadable` has the sprites that have been reported. */
  constructor(blockAtlas: SpriteAtlas, library: SpriteLibrary, unreadable: Set<Identifier>) {
    this.#blockAtlas = blockAtlas;
    this.#library = library;
    this.#unreadable = unreadable;
  }

  get(id: Identifier, usedAt?: JsonNode): AtlasSprite {
    const known = this.#held.find((sprite) => sprite.id === id) ?? this.#blockAtlas.getSprite(id);
    if (known.id === id || this.#unreadable.has(id)) return known;
    const contents = this.#library.read(id, usedAt);
    if (!contents) {
      this.#unreadable.add(id);
      return known;
    }
    const { width, height } = contents;
    const sprite = new AtlasSprite(contents, SPACING * (this.#held.length + 1) * width, 0, width, height);
    this.#held.push(sprite);
    return sprite;
  }

  find(quad: QuadView): AtlasSprite {
    const middle = (quad.u(0) + quad.u(1) + quad.u(2) + quad.u(3)) / 4;
    const held = this.#held[Math.round((middle - 0.5) / SPACING) - 1];
    if (held) return held;
    // Some models have coordinates that run off their sprite, so that its centre is on none.
    const { spriteFinder, missingSprite } = this.#blockAtlas;
    const found = [
      spriteFinder.find(quad),
      ...VERTICES.map((vertex) => spriteFinder.find(quad.u(vertex), quad.v(vertex))),
    ];
    return found.find((sprite) => sprite !== missingSprite) ?? missingSprite;
  }

  /** Makes an atlas of the sprites that a mesh shows, and moves the mesh's coordinates into it. */
  pack(mesh: MutableMesh): SpriteAtlas {
    const shown = new Set<AtlasSprite>();
    mesh.forEach((quad) => void shown.add(this.find(quad)));
    shown.delete(this.#blockAtlas.missingSprite);
    const atlas = new SpriteAtlas([...shown].map(({ contents }) => contents));
    mesh.forEachMutable((quad) => {
      const { id, minU, minV, maxU, maxV } = this.find(quad);
      const sprite = atlas.getSprite(id);
      for (const vertex of VERTICES) {
        const u = (quad.u(vertex) - minU) / (maxU - minU);
        const v = (quad.v(vertex) - minV) / (maxV - minV);
        quad.uv(vertex, sprite.getFrameU(clamp(u)), sprite.getFrameV(clamp(v)));
      }
    });
    return atlas;
  }
}
