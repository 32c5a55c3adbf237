import { type BlockPos, type Identifier, TwillError } from '@twillmc/core';
import { BlockEntityType, BlockState, type Chunk } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import minecraftData from 'minecraft-data';
import type { PropertyValueLists } from './content/block-report.js';

/** What is needed of a prismarine-chunk column. */
export interface BlockColumn {
  readonly minY: number;
  readonly sections: readonly ({
    readonly data: { readonly palette?: readonly number[]; readonly value?: number };
  } | null)[];
  getBlockStateId(pos: { x: number; y: number; z: number }): number;
}

/** What a block, item or entity type reads as if neither the game's data nor the server names it. */
export const UNKNOWN: Identifier = 'twill:unknown';

/** The properties of one of the game's blocks. */
export function propertiesOf(block: minecraftData.IndexedBlock): PropertyValueLists {
  return (block.states ?? []).map(({ name, type, values, num_values }) => [
    name,
    type === 'bool' ? ['true', 'false'] : (values?.map(String) ?? Array.from({ length: num_values }, (_, i) => `${i}`)),
  ]);
}

/** The values in a block's state, counted from its first. */
export function propertiesAt(properties: PropertyValueLists, index: number): Record<string, string> {
  const state: Record<string, string> = {};
  let rest = index;
  // The last property counts fastest.
  for (const [name, values] of properties.toReversed()) {
    state[name] = values[rest % values.length] as string;
    rest = Math.floor(rest / values.length);
  }
  return state;
}

/** The states that a section can hold, or `undefined` if it has too many for a palette. */
function stateIdsIn(section: BlockColumn['sections'][number]): readonly number[] | undefined {
  if (!section) return [];
  const { palette, value } = section.data;
  return palette ?? (value === undefined ? undefined : [value]);
}

/**
 * Converts between block states and their numbers in one version of the game.
 *
 * @example
 * const states = new BlockStates('1.21.4');
 * console.log(states.fromId(states.toId(BlockState.of('minecraft:oak_log'))).get('axis'));
 */
export class BlockStates {
  readonly #data: minecraftData.IndexedData;
  readonly #byId = new Map<number, BlockState>();

  constructor(minecraftVersion: string) {
    this.#data = minecraftData(minecraftVersion);
  }

  /** The state with this number, with all its properties. A number beyond the game's own is `twill:unknown`. */
  fromId(stateId: number): BlockState {
    const known = this.#byId.get(stateId);
    if (known) return known;
    const block = this.#data.blocksByStateId[stateId];
    if (!block) return BlockState.of(UNKNOWN);
    const state = BlockState.of(
      `minecraft:${block.name}`,
      propertiesAt(propertiesOf(block), stateId - block.minStateId),
    );
    this.#byId.set(stateId, state);
    return state;
  }

  /**
   * The number of a state, with defaults for the properties that it lacks.
   *
   * @throws `INVALID_BLOCK_STATE` if this version has no such block, property or value.
   */
  toId(state: BlockState): number {
    const refuse = (reason: string): never => {
      throw new TwillError(
        'INVALID_BLOCK_STATE',
        `Minecraft ${this.#data.version.minecraftVersion} has no ${state}: ${reason}`,
      );
    };
    const name = state.block.replace(/^minecraft:/, '');
    const block = Object.hasOwn(this.#data.blocksByName, name) ? this.#data.blocksByName[name] : undefined;
    if (!block) return refuse('there is no such block');
    const defaults = this.fromId(block.defaultState);
    const extra = Object.keys(state.properties).find((property) => defaults.get(property) === undefined);
    if (extra) refuse(`the block has no property "${extra}"`);
    let offset = 0;
    for (const [property, values] of propertiesOf(block)) {
      const index = values.indexOf((state.get(property) ?? defaults.get(property)) as string);
      if (index < 0) refuse(`"${property}" is one of ${values.join(', ')}`);
      offset = offset * values.length + index;
    }
    return block.minStateId + offset;
  }

  /** Gives `chunk` a block entity for each block of `column` that has one. */
  createBlockEntities(chunk: Chunk, column: BlockColumn): void {
    const hasBlockEntity = (stateId: number): boolean =>
      BlockEntityType.forBlock(this.fromId(stateId).block) !== undefined;
    for (const [index, section] of column.sections.entries()) {
      const wanted = stateIdsIn(section)?.filter(hasBlockEntity);
      if (wanted?.length === 0) continue;
      const posAt = (i: number): BlockPos => ({ x: i & 15, y: column.minY + index * 16 + (i >> 8), z: (i >> 4) & 15 });
      // Asking prismarine-chunk's container itself is several times quicker.
      const container = section?.data as { get?(index: number): number };
      for (let i = 0; i < 4096; i++) {
        const stateId = container.get ? container.get(i) : column.getBlockStateId(posAt(i));
        const isWanted = wanted ? wanted.includes(stateId) : hasBlockEntity(stateId);
        if (!isWanted) continue;
        const pos = posAt(i);
        WorldHost.createBlockEntity(
          chunk,
          { x: chunk.pos.x * 16 + pos.x, y: pos.y, z: chunk.pos.z * 16 + pos.z },
          this.fromId(stateId),
        );
      }
    }
  }
}
