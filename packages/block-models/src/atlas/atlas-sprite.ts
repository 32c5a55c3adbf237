// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Identifier } from '@twillmc/core';
import type { BlockRenderLayer, QuadView, Sprite } from '@twillmc/mesh';
import type { SpriteContents } from './sprite-contents.js';

/** The pixels around each sprite that repeat its edge, so that two levels of mipmaps do not bleed. */
export const GUTTER = 4;

const CLEAR = 1;
const PARTIAL = 2;

/** Where frame `index` starts in a sprite's image, in bytes. */
export function frameStart({ image, width, height }: SpriteContents, index: number): number {
  const columns = image.width / width;
  return 4 * (Math.floor(index / columns) * height * image.width + (index % columns) * width);
}

/**
 * A texture in an atlas. Its bounds are those of one frame.
 *
 * @example
 * declare const models: BlockModels;
 * const stone = models.atlas.getSprite('minecraft:block/stone');
 * const middle = [stone.getFrameU(0.5), stone.getFrameV(0.5)];
 */
export class AtlasSprite implements Sprite {
  readonly id: Identifier;
  readonly minU: number;
  readonly minV: number;
  readonly maxU: number;
  readonly maxV: number;
  /** Its left edge in the atlas, in pixels. */
  readonly x: number;
  /** Its top edge in the atlas, in pixels. */
  readonly y: number;
  readonly contents: SpriteContents;
  /** Whether it has more than one frame. */
  readonly isAnimated: boolean;
  /** For each pixel, whether some frame has it clear or partly clear. */
  #transparency: Uint8Array | undefined;

  /** @internal An atlas makes these. */
  constructor(contents: SpriteContents, x: number, y: number, atlasWidth: number, atlasHeight: number) {
    this.id = contents.id;
    this.minU = x / atlasWidth;
    this.minV = y / atlasHeight;
    this.maxU = (x + contents.width) / atlasWidth;
    this.maxV = (y + contents.height) / atlasHeight;
    this.x = x;
    this.y = y;
    this.contents = contents;
    this.isAnimated = contents.frames.length > 1;
  }

  /** The atlas coordinate of a point from 0 to 1 across it. */
  getFrameU(fraction: number): number {
    return this.minU + fraction * (this.maxU - this.minU);
  }

  /** The atlas coordinate of a point from 0 to 1 down it. */
  getFrameV(fraction: number): number {
    return this.minV + fraction * (this.maxV - this.minV);
  }

  /** The layer that its pixels under a quad need, in any frame. */
  layerUnder(quad: QuadView): BlockRenderLayer {
    const { width, height } = this.contents;
    const span = (coordinates: number[], min: number, max: number, size: number): [number, number] => {
      const toPixels = (value: number): number => ((value - min) / (max - min)) * size;
      const start = Math.min(size - 1, Math.max(0, Math.floor(toPixels(Math.min(...coordinates)) + 0.01)));
      return [start, Math.max(start + 1, Math.min(size, Math.ceil(toPixels(Math.max(...coordinates)) - 0.01)))];
    };
    const [left, right] = span([quad.u(0), quad.u(1), quad.u(2), quad.u(3)], this.minU, this.maxU, width);
    const [top, bottom] = span([quad.v(0), quad.v(1), quad.v(2), quad.v(3)], this.minV, this.maxV, height);
    this.#transparency ??= this.#measureTransparency();
    let found = 0;
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) found |= this.#transparency[y * width + x]!;
    if (found & PARTIAL) return 'translucent';
    return found & CLEAR ? 'cutout' : 'solid';
  }

  #measureTransparency(): Uint8Array {
    const { image, width, height, frames } = this.contents;
    const transparency = new Uint8Array(width * height);
    for (const index of new Set(frames.map((frame) => frame.index))) {
      const start = frameStart(this.contents, index);
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const alpha = image.data[start + 4 * (y * image.width + x) + 3]!;
          if (alpha < 255) transparency[y * width + x]! |= alpha === 0 ? CLEAR : PARTIAL;
        }
      }
    }
    return transparency;
  }
}
