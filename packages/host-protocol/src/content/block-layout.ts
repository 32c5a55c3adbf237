import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type minecraftData from 'minecraft-data';
import { BlockStates, propertiesAt, propertiesOf, UNKNOWN } from '../block-states.js';
import { type BlockReport, countStates, type PropertyValueLists, type ReportedBlock } from './block-report.js';

/** One of a server's blocks. */
export interface ServerBlock {
  readonly id: Identifier;
  readonly rawId: number;
  /** The game's own data, if it is one of the game's blocks. */
  readonly vanilla: minecraftData.IndexedBlock | undefined;
  readonly reported: ReportedBlock | undefined;
  /** Absent if they are not known. */
  readonly properties: PropertyValueLists | undefined;
  /** The number of its first state. It is not known after a block whose properties are not. */
  readonly firstState: number | undefined;
}

/** Numbers the states of a server's blocks as the game does: block by block, in the order of their raw ids. */
export function layOutBlocks(
  data: minecraftData.IndexedData,
  synced: ReadonlyMap<number, Identifier> | undefined,
  report: BlockReport | undefined,
): ServerBlock[] {
  const order = synced
    ? [...synced].sort(([a], [b]) => a - b)
    : data.blocksArray.map(({ id, name }): [number, Identifier] => [id, `minecraft:${name}`]);
  const vanillaBlocks = new Map(data.blocksArray.map((block) => [`minecraft:${block.name}`, block]));
  let next: number | undefined = 0;
  return order.map(([rawId, id]) => {
    const vanilla = vanillaBlocks.get(id);
    const reported = report?.get(id);
    const properties = reported?.properties ?? (vanilla && propertiesOf(vanilla));
    const firstState = next;
    next = properties && next !== undefined ? next + countStates(properties) : undefined;
    return { id, rawId, vanilla, reported, properties, firstState };
  });
}

/** The block states of a server with mods. */
export class ServerBlockStates extends BlockStates {
  /** Those whose first state is known, in order. */
  readonly #blocks: readonly ServerBlock[];
  readonly #byId = new Map<number, BlockState>();

  constructor(minecraftVersion: string, blocks: readonly ServerBlock[]) {
    super(minecraftVersion);
    this.#blocks = blocks.filter(({ firstState }) => firstState !== undefined);
  }

  override fromId(stateId: number): BlockState {
    const known = this.#byId.get(stateId);
    if (known) return known;
    const { id, properties = [], firstState = 0 } = this.#lastStartingBy(stateId) ?? {};
    const index = stateId - firstState;
    if (!id || index < 0 || index >= countStates(properties)) return BlockState.of(UNKNOWN);
    const state = BlockState.of(id, propertiesAt(properties, index));
    this.#byId.set(stateId, state);
    return state;
  }

  #lastStartingBy(stateId: number): ServerBlock | undefined {
    let low = 0;
    let high = this.#blocks.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#blocks[middle]?.firstState as number) <= stateId) low = middle;
      else high = middle - 1;
    }
    return this.#blocks[low];
  }
}
