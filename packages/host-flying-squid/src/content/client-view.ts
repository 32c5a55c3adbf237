import { Block } from '@twillmc/content';
import type { Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { vanillaStateCount } from '@twillmc/host-protocol/internal';
import type { ServerConnection } from '@twillmc/networking/host';
import { blockStates, shownStateId } from '../game/game-data.js';
import { library } from '../squid/library.js';

/** What sets one view apart from that of a client which knows nothing of the mods. */
export interface ViewTables {
  /** The numbers of the states that it shows otherwise: mods' own, and any of the game's that stand in for those. */
  readonly stateIds?: ReadonlyMap<BlockState, number>;
  /** How many states the client knows. Default: the game's. */
  readonly stateCount?: number;
  /** The mods' items that the client has a model for, each with its raw id if it has one of its own there. */
  readonly items?: ReadonlyMap<Identifier, number | undefined>;
}

/** How mods' blocks and items appear to one kind of client. */
export class ClientView {
  /** For a client that has neither Twill nor the pack. It sees fallbacks. */
  static readonly PLAIN: ClientView = /* @__PURE__ */ new ClientView({});

  readonly items: ReadonlyMap<Identifier, number | undefined>;
  readonly #stateIds: Map<BlockState, number>;
  readonly #stateCount: number | undefined;

  constructor({ stateIds, stateCount, items = new Map() }: ViewTables) {
    this.items = items;
    this.#stateIds = new Map(stateIds);
    this.#stateCount = stateCount;
  }

  /** How many states its clients know. */
  get stateCount(): number {
    return this.#stateCount ?? vanillaStateCount(library().registry);
  }

  /** The number that its clients are sent for a state. */
  stateIdOf(state: BlockState): number {
    if (this === ClientView.PLAIN) return shownStateId(state);
    let id = this.#stateIds.get(state);
    if (id === undefined) {
      const block = Block.get(state.block);
      const shown = shownStateId(state);
      // A saved state may lack properties, and a fallback may be one that stands in for another block.
      id = block && this.#stateIds.get(block.stateManager.nearest(state));
      id ??= this.#stateIds.get(blockStates().fromId(shown)) ?? shown;
      this.#stateIds.set(state, id);
    }
    return id;
  }
}

const views = new WeakMap<ServerConnection, ClientView>();

/** What a client sees, as chosen in its last configuration. */
export function viewOf(connection: ServerConnection): ClientView {
  return views.get(connection) ?? ClientView.PLAIN;
}

/** Sets what a client sees. */
export function setView(connection: ServerConnection, view: ClientView): void {
  views.set(connection, view);
}
