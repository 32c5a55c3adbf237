import { Direction } from '@twillmc/core';
import { MutableMesh, MutableQuadView, type QuadEmitter, type Sprite } from '@twillmc/mesh';
import { SimpleBlockStateModel } from '../model/block-state-model.js';

/** Emits a whole block with one sprite on every side. */
export function emitCube(emitter: QuadEmitter, sprite: Sprite): void {
  for (const side of Direction.VALUES)
    emitter.square(side, 0, 0, 1, 1, 0).spriteBake(sprite, MutableQuadView.BAKE_LOCK_UV).emit();
}

/** A model of what `emit` emits. By default it is empty. */
export function modelOf(particleSprite: Sprite, emit?: (emitter: QuadEmitter) => void): SimpleBlockStateModel {
  const mesh = new MutableMesh();
  emit?.(mesh.emitter());
  return new SimpleBlockStateModel({ mesh: mesh.immutableCopy(), useAmbientOcclusion: true, particleSprite });
}

/** A model of a whole block with one sprite on every side. */
export function cubeModel(sprite: Sprite): SimpleBlockStateModel {
  return modelOf(sprite, (emitter) => emitCube(emitter, sprite));
}
