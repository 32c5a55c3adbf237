import { Block } from '@twillmc/content';
import { contentRevision } from '@twillmc/content/internal';
import type { Identifier } from '@twillmc/core';
import type { BlockEntity, ServerWorld } from '@twillmc/game';

type GetTicker = (blockEntity: BlockEntity<ServerWorld>) => (() => void) | undefined;

interface Ticker {
  readonly blockEntity: BlockEntity<ServerWorld>;
  readonly tick: () => void;
  /** The mod's block that it belongs to. */
  readonly block: Block | undefined;
}

const builtIn = new Map<Identifier, GetTicker>();

/** Has each of the game's own block entities of a type tick, from the next that loads. `getTicker` must not throw. */
export function addTicker(type: Identifier, getTicker: GetTicker): void {
  builtIn.set(type, getTicker);
}

/** The block entities of one world that tick, in the order in which they loaded. */
export class Tickers {
  #running: Ticker[] = [];
  /** They begin in the next tick, so a ticker that places another cannot keep one tick going for ever. */
  #loaded: BlockEntity<ServerWorld>[] = [];
  #revision = contentRevision();

  /** A block entity has loaded. */
  add(blockEntity: BlockEntity<ServerWorld>): void {
    const { id } = blockEntity.type;
    if (builtIn.has(id) || Block.get(id)?.settings.blockEntity?.getTicker) this.#loaded.push(blockEntity);
  }

  /** Runs each once. */
  tick(): void {
    if (this.#revision !== contentRevision()) {
      this.#revision = contentRevision();
      this.#running = this.#running.filter(({ block }) => !block || Block.get(block.id) === block);
    }
    if (this.#loaded.length > 0) for (const blockEntity of this.#loaded.splice(0)) this.#start(blockEntity);
    let hasRemoved = false;
    for (const { blockEntity, tick } of this.#running) {
      if (blockEntity.removed) hasRemoved = true;
      else tick();
    }
    if (hasRemoved) this.#running = this.#running.filter(({ blockEntity }) => !blockEntity.removed);
  }

  #start(blockEntity: BlockEntity<ServerWorld>): void {
    if (blockEntity.removed) return;
    const { type, world, pos } = blockEntity;
    const block = Block.get(type.id);
    const placed = block?.at(world, pos);
    const tick = placed ? block?.settings.blockEntity?.getTicker?.(placed) : builtIn.get(type.id)?.(blockEntity);
    if (tick) this.#running.push({ blockEntity, tick, block });
  }
}
