import { WorldHost } from '@twillmc/game/host';
import { ChunkBlocks } from '@twillmc/game/internal';
import { gameplayHandlers } from '../gameplay/receive-gameplay.js';
import type { Clientbound, Handlers } from '../protocol.js';
import { type OwnPlayer, RemoteChunk, RemoteEntity } from './client-objects.js';

/** Keeps a client's copy of its player and world up to date. */
export function worldHandlers(player: OwnPlayer): Handlers<Clientbound> {
  const { world } = player;
  return {
    position: (fields) => void Object.assign(player, fields),
    died() {
      player.alive = false;
    },
    chunk: ({ pos, blocks }) => WorldHost.addChunk(new RemoteChunk(world, pos, ChunkBlocks.fromNbt(blocks))),
    forgetChunk({ pos }) {
      const chunk = world.getChunk(pos);
      if (chunk) WorldHost.removeChunk(chunk);
    },
    block({ pos, state }) {
      const previous = world.getBlockState(pos);
      world.chunkAt(pos)?.blocks.set(pos, state);
      WorldHost.blockChanged(world, pos, previous, state);
    },
    spawn: (fields) => WorldHost.addEntity(new RemoteEntity(world, fields)),
    moveEntity: (fields) => void Object.assign(world.entities.get(fields.id) ?? {}, fields),
    forgetEntity({ id }) {
      const entity = world.entities.get(id);
      if (entity) WorldHost.removeEntity(entity);
    },
    ...player.screens.handlers,
    ...gameplayHandlers(player),
  };
}
