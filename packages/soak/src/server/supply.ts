import { ServerEntityEvents, ServerPlayerEvents, ServerTickEvents } from '@twillmc/game';
import { FIXTURES, STATIONS, WORLDS } from '../arena.js';
import { add, type Tally } from '../tally.js';
import { countStack, KIT } from './goods.js';

const LITTER_TICKS = 1200;

/** The blocks that the stations are made of. */
export function stationBlocks(): Tally {
  const blocks: Tally = {};
  for (const { block } of Object.values(FIXTURES)) add(blocks, block, STATIONS.length * WORLDS.length);
  return blocks;
}

/** Gives each new player the kit. Returns the running count of all that was handed out, the stations included. */
export function handOutKits(): Tally {
  const handedOut = stationBlocks();
  const served = new Set<string>();
  ServerPlayerEvents.JOIN.register((player) => {
    if (served.has(player.name)) return;
    served.add(player.name);
    for (const stack of KIT) {
      countStack(stack, handedOut);
      player.giveItemStack(stack);
    }
  });
  return handedOut;
}

/** Gives a player what has lain in a loaded chunk for a minute. After five, the game would destroy it. */
export function collectLitter(): void {
  const loadedAt = new WeakMap<object, number>();
  ServerEntityEvents.ENTITY_LOAD.register((entity, { server }) => loadedAt.set(entity, server.ticks));
  ServerTickEvents.END_WORLD_TICK.register(({ server: { players, ticks }, entities }) => {
    const finder = players[ticks % players.length];
    for (const entity of entities.values()) {
      const { stack } = entity;
      if (!finder || !stack || ticks - (loadedAt.get(entity) ?? ticks) < LITTER_TICKS) continue;
      entity.kill();
      finder.giveItemStack(stack);
    }
  });
}
