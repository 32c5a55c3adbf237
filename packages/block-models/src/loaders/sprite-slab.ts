// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Direction } from '@twillmc/core';
import { MutableQuadView, type QuadEmitter } from '@twillmc/mesh';
import { type AtlasSprite, frameStart } from '../atlas/atlas-sprite.js';

const FRONT_DEPTH = 7.5 / 16;
const MAX_EDGES = 16_384;
/** How far inside its pixels an edge takes its colour. */
const INSET = 0.1;

const STEPS: readonly [Direction, number, number][] = [
  ['up', 0, -1],
  ['down', 0, 1],
  ['west', -1, 0],
  ['east', 1, 0],
];

/** Visits each run of whole numbers below `length` that pass the test. */
export function forEachRun(
  length: number,
  test: (index: number) => boolean,
  visit: (start: number, end: number) => void,
): void {
  for (let start = 0; start < length; start++) {
    if (!test(start)) continue;
    let end = start + 1;
    while (end < length && test(end)) end++;
    visit(start, end);
    start = end;
  }
}

/** For each pixel, a bit for each of `STEPS` on which it is visible beside a clear one, in any frame. */
function findEdges({ contents }: AtlasSprite): Uint8Array {
  const { image, width, height, frames } = contents;
  const edges = new Uint8Array(width * height);
  for (const index of new Set(frames.map((frame) => frame.index))) {
    const start = frameStart(contents, index);
    const isVisible = (x: number, y: number): boolean =>
      x >= 0 && y >= 0 && x < width && y < height && image.data[start + 4 * (y * image.width + x) + 3] !== 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!isVisible(x, y)) continue;
        for (let step = 0; step < 4; step++)
          if (!isVisible(x + STEPS[step]![1], y + STEPS[step]![2])) edges[y * width + x]! |= 1 << step;
      }
    }
  }
  return edges;
}

/** Emits one side of a run of pixels, from column `left` and row `top` up to `right` and `bottom`. */
function emitEdge(emitter: QuadEmitter, sprite: AtlasSprite, side: Direction, run: readonly number[]): void {
  const { width, height } = sprite.contents;
  const [left, top, right, bottom] = run as [number, number, number, number];
  const near = FRONT_DEPTH;
  const far = 1 - FRONT_DEPTH;
  if (side === 'up') emitter.square(side, left / width, near, right / width, far, top / height);
  else if (side === 'down') emitter.square(side, left / width, near, right / width, far, 1 - bottom / height);
  else {
    const depth = side === 'west' ? left / width : 1 - right / width;
    emitter.square(side, near, 1 - bottom / height, far, 1 - top / height, depth);
  }
  const within = (value: number, start: number, end: number): number =>
    Math.min(end - INSET, Math.max(start + INSET, value));
  for (let vertex = 0; vertex < 4; vertex++) {
    const u = within(emitter.posByIndex(vertex, 0) * width, left, right) / width;
    const v = within((1 - emitter.posByIndex(vertex, 1)) * height, top, bottom) / height;
    emitter.uv(vertex, sprite.getFrameU(u), sprite.getFrameV(v));
  }
  emitter.cullFace(undefined).nominalFace(side).emit();
}

/** Emits a sprite as a flat item: a slab one sixteenth thick, with an edge wherever its pixels end. */
export function emitSpriteSlab(emitter: QuadEmitter, sprite: AtlasSprite): void {
  const { BAKE_LOCK_UV, BAKE_FLIP_U } = MutableQuadView;
  emitter.square('south', 0, 0, 1, 1, FRONT_DEPTH).spriteBake(sprite, BAKE_LOCK_UV).emit();
  emitter
    .square('north', 0, 0, 1, 1, FRONT_DEPTH)
    .spriteBake(sprite, BAKE_LOCK_UV | BAKE_FLIP_U)
    .emit();

  const { width, height } = sprite.contents;
  const edges = findEdges(sprite);
  let count = 0;
  for (const [step, [side, stepX]] of STEPS.entries()) {
    const isRow = stepX === 0;
    for (let line = 0; line < (isRow ? height : width) && count < MAX_EDGES; line++) {
      forEachRun(
        isRow ? width : height,
        (index) => (edges[isRow ? line * width + index : index * width + line]! & (1 << step)) !== 0,
        (start, end) => {
          emitEdge(emitter, sprite, side, isRow ? [start, line, end, line + 1] : [line, start, line + 1, end]);
          count++;
        },
      );
    }
  }
}
