import { BlockRenderEvents, type SectionPos } from '@twillmc/block-models';
import { type BlockPos, type ChunkPos, type Registration, Scope, TwillError } from '@twillmc/core';
import { type BlockView, ClientBlockEvents, ClientChunkEvents, ClientWorld } from '@twillmc/game';
import type { SectionRenderer } from './section-renderer.js';

function column({ bottomY, height }: ClientWorld, x: number, z: number): SectionPos[] {
  return Array.from({ length: Math.ceil(height / 16) }, (_, index) => ({ x, y: (bottomY >> 4) + index, z }));
}

/**
 * Keeps a renderer, whose view is a client's world, in step with that world: its chunks, its blocks, and the blocks
 * whose appearance changes. Disposing the result stops that.
 *
 * @throws `INVALID_ARGUMENT` if the renderer's view is not a `ClientWorld`.
 * @example
 * declare const clientWorld: ClientWorld;
 * declare const models: BlockModels;
 * const sections = new SectionRenderer(clientWorld, models);
 * const following = followWorld(sections);
 * following.dispose(); // when the player leaves that world
 */
export function followWorld(sections: SectionRenderer): Registration {
  const world = sections.view;
  if (!(world instanceof ClientWorld)) {
    throw new TwillError('INVALID_ARGUMENT', "followWorld needs a renderer whose view is a client's world");
  }
  const setDrawn = (changed: BlockView, { x, z }: ChunkPos, isDrawn: boolean): void => {
    if (changed !== world) return;
    for (const section of column(world, x, z)) {
      if (isDrawn) sections.addSection(section);
      else sections.removeSection(section);
    }
    // The faces and the light along the neighbours' edges depend on this chunk.
    for (let dz = -1; dz <= 1; dz++) {
      for (let dx = -1; dx <= 1; dx++) {
        for (const section of column(world, x + dx, z + dz)) sections.invalidateSection(section);
      }
    }
  };
  const invalidate = (changed: BlockView, pos: BlockPos): void => {
    if (changed === world) sections.invalidateBlock(pos);
  };

  for (const chunk of world.chunks.values()) setDrawn(world, chunk.pos, true);
  const listeners = Scope.detached(() => [
    ClientChunkEvents.CHUNK_LOAD.register((changed, chunk) => setDrawn(changed, chunk.pos, true)),
    ClientChunkEvents.CHUNK_UNLOAD.register((changed, chunk) => setDrawn(changed, chunk.pos, false)),
    ClientBlockEvents.BLOCK_CHANGED.register(invalidate),
    BlockRenderEvents.RERENDER.register(invalidate),
  ]);
  return Scope.track('section renderer', world.id, () => {
    for (const listener of listeners) listener.dispose();
  });
}
