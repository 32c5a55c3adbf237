import { BlockPos, ChunkPos } from '@twillmc/core';
import { BlockState, CommandManager, type MinecraftServer } from '@twillmc/game';
import { ModLoader } from '@twillmc/loader';
import type { Terrain } from '@twillmc/sandbox';
import { buildIsland, GROUND, TANK_PLACES } from './island.js';

/** Plain ground starts this many chunks out, beyond the view from the island. */
const MAINLAND = 5;
const PLAIN_GROUND: Readonly<Record<string, string>> = {
  'minecraft:the_nether': 'netherrack',
  'minecraft:the_end': 'end_stone',
};

const TANK_FILLS = ['water 6', 'lava 3', 'honey:honey 5'];

/** For each example mod, the commands that show it, and the chunk that they change. */
const EXHIBITS: Readonly<Record<string, { readonly chunk: ChunkPos; readonly commands: readonly string[] }>> = {
  facade: {
    chunk: { x: 0, z: -1 },
    commands: [
      'facade set 2 65 -7 glass',
      'facade set 4 64 -7 bricks',
      'facade set 5 64 -4 grass_block',
      'setblock 6 64 -4 lodestone',
    ],
  },
  tanks: {
    chunk: { x: 0, z: 0 },
    commands: TANK_PLACES.map(([x, z], index) => `tanks set ${x} ${GROUND + 2} ${z} ${TANK_FILLS[index]}`),
  },
};

/** The world of `twill dev`: an island, with the blocks of the example mods that are running. */
export class PlaygroundScene {
  #island: [BlockPos, BlockState][] | undefined;
  readonly #newChunks = new Set<number>();

  /** For the sandbox. Other dimensions, and the land far from the island, are flat. */
  readonly terrain: Terrain = (place, chunk, world) => {
    if (world !== 'minecraft:overworld' || Math.max(Math.abs(chunk.x), Math.abs(chunk.z)) >= MAINLAND) {
      const ground = BlockState.parse(PLAIN_GROUND[world] ?? 'grass_block[snowy=false]');
      for (let i = 0; i < 256; i++)
        place({ x: 16 * chunk.x + (i & 15), y: GROUND, z: 16 * chunk.z + (i >> 4) }, ground);
      return;
    }
    this.#newChunks.add(ChunkPos.key(chunk));
    this.#island ??= [...buildIsland()].map(([key, state]) => [
      BlockPos.of(...(key.split(',').map(Number) as [number, number, number])),
      BlockState.parse(state),
    ]);
    for (const [pos, state] of this.#island) place(pos, state);
  };

  /** Sets up the exhibits whose chunks are new. */
  async placeExhibits(server: MinecraftServer): Promise<void> {
    // Another mod may have an example's id, and not its commands.
    const source = { server, permissionLevel: 4, sendFeedback() {}, sendError() {} };
    for (const [mod, { chunk, commands }] of Object.entries(EXHIBITS)) {
      if (!ModLoader.isModLoaded(mod)) continue;
      // A chunk that cannot be read has been reported.
      using ticket = await server.overworld.forceChunk(chunk).catch(() => undefined);
      if (!ticket || !this.#newChunks.has(ChunkPos.key(chunk))) continue;
      for (const command of commands) await CommandManager.execute(source, command);
    }
  }
}
