import { Block } from '@twillmc/content';
import { installOnce } from '@twillmc/core';
import { ServerBlockEntityEvents, ServerBlockEvents, type ServerWorld } from '@twillmc/game';
import type { ManagedWorld } from '../world/managed-world.js';
import { continueEating } from './eating.js';
import { runScheduledTicks } from './scheduled-ticks.js';
import { Tickers } from './tickers.js';
import { continueTimedDigging } from './timed-digging.js';

const tickersByWorld = new WeakMap<ServerWorld, Tickers>();

const install = installOnce(() => {
  ServerBlockEntityEvents.BLOCK_ENTITY_LOAD.register((blockEntity, world) =>
    tickersByWorld.get(world)?.add(blockEntity),
  );
  ServerBlockEvents.BLOCK_CHANGED.register((world, pos, previous, state) => {
    const block = previous.isOf(state.block) ? undefined : Block.get(state.block);
    const placed = block?.settings.onBlockAdded && block.at(world, pos);
    if (placed) block.settings.onBlockAdded?.(placed);
  });
  ServerBlockEvents.NEIGHBOR_UPDATE.register((world, pos, sourcePos) => {
    const block = Block.get(world.getBlockState(pos).block);
    const placed = block?.settings.neighborUpdate && block.at(world, pos);
    if (placed) block.settings.neighborUpdate?.(placed, sourcePos);
  });
});

/** Runs mods' blocks and items in one world. */
export class WorldContent {
  readonly #world: ManagedWorld;
  readonly #tickers = new Tickers();

  constructor(world: ManagedWorld) {
    install();
    this.#world = world;
    tickersByWorld.set(world, this.#tickers);
  }

  /** Scheduled ticks, then block entities, then what players are in the middle of. */
  tick(): void {
    const world = this.#world;
    runScheduledTicks(world, world.server.ticks);
    this.#tickers.tick();
    for (const player of world.server.players) {
      if (player.world !== world) continue;
      continueTimedDigging(player);
      continueEating(player);
    }
  }
}
