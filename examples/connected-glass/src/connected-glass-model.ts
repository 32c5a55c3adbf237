import { type BlockRenderView, GeometryKey, WrapperBlockStateModel } from '@twillmc/block-models';
import { type BlockPos, Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { MutableQuadView, type QuadEmitter } from '@twillmc/mesh';
import { bitOf, COVERED, connectionsOf } from './connections.js';

type Span = readonly [from: number, to: number];

const FRAME = 1 / 16;

/** A side is cut in three each way: -1 and 1 are the frame, and 0 is the pane. */
function spanOf(piece: number): Span {
  if (piece === 0) return [FRAME, 1 - FRAME];
  return piece < 0 ? [0, FRAME] : [1 - FRAME, 1];
}

/** Where the frame is left out, the strip of the pane beside it is shown again. */
function textureSpanOf(piece: number, showsFrame: boolean): Span {
  const [from, to] = spanOf(piece);
  const inward = showsFrame ? 0 : -piece * FRAME;
  return [from + inward, to + inward];
}

/** Draws the wrapped model's texture without its frame wherever the glass goes on. So it works with any pack. */
export class ConnectedGlassModel extends WrapperBlockStateModel {
  override emitQuads(emitter: QuadEmitter, view: BlockRenderView, pos: BlockPos, state: BlockState): void {
    for (const side of Direction.VALUES) {
      const connections = connectionsOf(view, pos, state, side);
      if (connections === COVERED) continue;
      for (let up = -1; up <= 1; up++) {
        for (let right = -1; right <= 1; right++) this.#emitPiece(emitter, side, right, up, connections);
      }
    }
  }

  override createGeometryKey(view: BlockRenderView, pos: BlockPos, state: BlockState): GeometryKey {
    return GeometryKey.of(this, ...Direction.VALUES.map((side) => connectionsOf(view, pos, state, side)));
  }

  #emitPiece(emitter: QuadEmitter, side: Direction, right: number, up: number, connections: number): void {
    const endsAt = (across: number, along: number): boolean => (connections & bitOf(across, along)) === 0;
    // In the inside corner of an L, two frames meet in this block's corner.
    const isInsideCorner = endsAt(right, up) && !endsAt(right, 0) && !endsAt(0, up);
    const [left, rightEdge] = spanOf(right);
    const [bottom, top] = spanOf(up);
    const [u0, u1] = textureSpanOf(right, endsAt(right, 0) || isInsideCorner);
    const [v0, v1] = textureSpanOf(-up, endsAt(0, up) || isInsideCorner);
    emitter.square(side, left, bottom, rightEdge, top, 0);
    emitter.uv(0, u0, v0).uv(1, u0, v1).uv(2, u1, v1).uv(3, u1, v0);
    emitter.spriteBake(this.particleSprite(), MutableQuadView.BAKE_NORMALIZED).emit();
  }
}
