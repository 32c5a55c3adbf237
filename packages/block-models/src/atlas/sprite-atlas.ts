// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Identifier } from '@twillmc/core';
import { SpriteFinder } from '@twillmc/mesh';
import type { RgbaImage } from '@twillmc/resources';
import { type AtlasSprite, frameStart, GUTTER } from './atlas-sprite.js';
import { MISSING_SPRITE, missingContents, type SpriteContents } from './sprite-contents.js';
import { stitch } from './stitch.js';

/** The largest side of an atlas, unless a caller allows another. */
export const DEFAULT_ATLAS_SIZE = 8192;

/**
 * All block textures in one image. It needs no canvas, so it is the same in Node and in browsers.
 *
 * @example
 * import { writeFile } from 'node:fs/promises';
 *
 * declare const models: BlockModels;
 * await writeFile('atlas.png', encodePng(models.atlas));
 */
export class SpriteAtlas implements RgbaImage {
  readonly width: number;
  readonly height: number;
  /** Its pixels, which `setTime` changes in place. */
  readonly data: Uint8Array;
  /** What stands in for a texture that is absent or broken. */
  readonly missingSprite: AtlasSprite;
  readonly spriteFinder: SpriteFinder<AtlasSprite>;
  /** The same memory, a pixel at a time. */
  readonly #pixels: Uint32Array;
  readonly #sprites: ReadonlyMap<Identifier, AtlasSprite>;
  /** For each animated sprite, the frame that is drawn, with the blend as its fraction. */
  readonly #shown = new Map<AtlasSprite, number>();

  /**
   * Packs sprites into an atlas, together with the missing sprite.
   *
   * @param maxSize - The largest side, in pixels. Default: 8,192.
   * @throws `ATLAS_TOO_LARGE` if the sprites do not fit.
   */
  constructor(contents: Iterable<SpriteContents>, maxSize: number = DEFAULT_ATLAS_SIZE) {
    const { width, height, sprites } = stitch([missingContents(), ...contents], maxSize);
    this.width = width;
    this.height = height;
    this.data = new Uint8Array(4 * width * height);
    this.#pixels = new Uint32Array(this.data.buffer);
    this.#sprites = new Map(sprites.map((sprite) => [sprite.id, sprite]));
    this.missingSprite = this.#sprites.get(MISSING_SPRITE)!;
    this.spriteFinder = new SpriteFinder(sprites, this.missingSprite);
    for (const sprite of sprites) {
      this.#draw(sprite, 0, 0);
      if (sprite.isAnimated) this.#shown.set(sprite, 0);
    }
  }

  /** All its sprites. An atlas that is made of their contents, without the missing one's, has the same layout. */
  get sprites(): AtlasSprite[] {
    return [...this.#sprites.values()];
  }

  /**
   * The sprite with this id, such as `minecraft:block/stone`, or else the missing sprite.
   *
   * @throws `INVALID_IDENTIFIER` if `id` is not an identifier.
   */
  getSprite(id: Identifier): AtlasSprite {
    return this.#sprites.get(id) ?? this.#sprites.get(Identifier.parse(id)) ?? this.missingSprite;
  }

  /**
   * Draws each animation as it is at a game tick, and returns the sprites that changed.
   *
   * @param tick - The time in game ticks, 20 to a second.
   * @example
   * declare const models: BlockModels;
   * declare function uploadTexture(pixels: Uint8Array): void;
   * const changed = models.atlas.setTime(performance.now() / 50);
   * if (changed.length > 0) uploadTexture(models.atlas.data);
   */
  setTime(tick: number): AtlasSprite[] {
    const changed: AtlasSprite[] = [];
    for (const [sprite, shown] of this.#shown) {
      const { frames, interpolate } = sprite.contents;
      let rest = Math.floor(Math.abs(tick)) % frames.reduce((sum, { time }) => sum + time, 0);
      let step = 0;
      while (rest >= frames[step]!.time) {
        rest -= frames[step]!.time;
        step++;
      }
      const blend = interpolate ? rest / frames[step]!.time : 0;
      if (step + blend === shown) continue;
      this.#shown.set(sprite, step + blend);
      this.#draw(sprite, step, blend);
      changed.push(sprite);
    }
    return changed;
  }

  #draw({ contents, x: left, y: top }: AtlasSprite, step: number, blend: number): void {
    const { image, width, height, frames } = contents;
    const start = frameStart(contents, frames[step]!.index);
    const toNext = frameStart(contents, frames[(step + 1) % frames.length]!.index) - start;
    const pixels = this.#pixels;
    const stride = this.width;
    for (let y = 0; y < height; y++) {
      const from = start + 4 * image.width * y;
      const first = (top + y) * stride + left;
      this.data.set(image.data.subarray(from, from + 4 * width), 4 * first);
      for (let byte = 0; blend > 0 && byte < 4 * width; byte++)
        this.data[4 * first + byte]! += blend * (image.data[from + byte + toNext]! - image.data[from + byte]!);
      for (let x = 1; x <= GUTTER; x++) {
        pixels[first - x] = pixels[first]!;
        pixels[first + width - 1 + x] = pixels[first + width - 1]!;
      }
    }
    const firstRow = top * stride + left - GUTTER;
    const lastRow = (top + height - 1) * stride + left - GUTTER;
    for (let y = 1; y <= GUTTER; y++) {
      pixels.copyWithin(firstRow - y * stride, firstRow, firstRow + width + 2 * GUTTER);
      pixels.copyWithin(lastRow + y * stride, lastRow, lastRow + width + 2 * GUTTER);
    }
  }
}
