import type { QuadView } from './quad-view.js';
import type { Sprite, SpriteBounds } from './sprite.js';

/**
 * Finds the sprite that a quad shows. A quad does not record it.
 *
 * @example
 * declare const mesh: Mesh;
 * declare const models: BlockModels;
 * mesh.forEach((quad) => console.log(models.atlas.spriteFinder.find(quad).id));
 */
export class SpriteFinder<S extends SpriteBounds = Sprite> {
  readonly #missing: S;
  readonly #side: number;
  /** A grid over the atlas, with the sprites that touch each cell. */
  readonly #cells: S[][];

  /** @param missing - What `find` returns where there is no sprite. */
  constructor(sprites: Iterable<S>, missing: S) {
    const all = [...sprites];
    this.#missing = missing;
    this.#side = Math.ceil(Math.sqrt(all.length)) + 1;
    this.#cells = Array.from({ length: this.#side ** 2 }, () => []);
    for (const sprite of all) {
      for (let row = this.#cellOf(sprite.minV); row <= this.#cellOf(sprite.maxV); row++) {
        for (let column = this.#cellOf(sprite.minU); column <= this.#cellOf(sprite.maxU); column++) {
          this.#cells[row * this.#side + column]?.push(sprite);
        }
      }
    }
  }

  /** The sprite under the centre of a quad's texture coordinates. */
  find(quad: QuadView): S;
  /** The sprite at a point of the atlas. */
  find(u: number, v: number): S;
  find(u: QuadView | number, v = 0): S {
    if (typeof u !== 'number') {
      return this.find((u.u(0) + u.u(1) + u.u(2) + u.u(3)) / 4, (u.v(0) + u.v(1) + u.v(2) + u.v(3)) / 4);
    }
    let onEdge = this.#missing;
    for (const sprite of this.#cells[this.#cellOf(v) * this.#side + this.#cellOf(u)] ?? []) {
      if (u < sprite.minU || v < sprite.minV || u > sprite.maxU || v > sprite.maxV) continue;
      if (u < sprite.maxU && v < sprite.maxV) return sprite;
      onEdge = sprite;
    }
    return onEdge;
  }

  #cellOf(coordinate: number): number {
    return Math.max(0, Math.min(this.#side - 1, Math.floor(coordinate * this.#side)));
  }
}
