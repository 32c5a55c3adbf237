import type { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { ManagedChunk } from '@twillmc/server/internal';
import { type Column, library } from '../squid/library.js';
import { blockStates, shownStateId } from './game-data.js';

const FULL_LIGHT = new Uint8Array(2048).fill(0xff);
const NO_HEIGHTMAPS = { type: 'compound', name: '', value: {} };

function setState(column: Column, pos: BlockPos, stateId: number): void {
  Object.getPrototypeOf(column).setBlockStateId.call(column, pos, stateId);
}

/** A chunk on flying-squid. */
export class SquidChunk extends ManagedChunk {
  #column: Column | undefined;
  #packet: object | undefined;

  /** Its blocks as flying-squid and the packets have them. Setting a block in it sets it in the world. */
  get column(): Column {
    this.#column ??= this.#createColumn();
    return this.#column;
  }

  /** The fields of the packet that sends it. Block entities stay on the server. */
  get packet(): object {
    // As in flying-squid's own worlds the sky lights everything. A client fills in the sections above the highest.
    const lit = [...this.blocks.sections.keys()].map((y) => y - this.world.bottomY / 16 + 1);
    const mask = lit
      .filter((index) => index >= 1 && index <= this.world.height / 16)
      .reduce((bits, index) => bits | (3 << index), 0);
    this.#packet ??= {
      ...this.pos,
      heightmaps: NO_HEIGHTMAPS,
      chunkData: this.column.dump(),
      blockEntities: [],
      skyLightMask: [[0, mask]],
      skyLight: [...mask.toString(2).replaceAll('0', '')].map(() => FULL_LIGHT),
      blockLightMask: [],
      blockLight: [],
      emptySkyLightMask: [],
      emptyBlockLightMask: [],
    };
    return this.#packet;
  }

  /** One of its blocks has changed. */
  blockChanged({ x, y, z }: BlockPos, state: BlockState): void {
    this.#packet = undefined;
    if (this.#column) setState(this.#column, { x: x & 15, y, z: z & 15 }, shownStateId(state));
  }

  #createColumn(): Column {
    const { Column, registry } = library();
    const { bottomY, height } = this.world;
    const column = new Column({ minY: bottomY, worldHeight: height });
    const stateIds = this.blocks.palette.map(shownStateId);
    for (const [sectionY, section] of this.blocks.sections) {
      for (let i = 0; i < section.length; i++) {
        const stateId = stateIds[section[i] as number] as number;
        if (stateId !== 0)
          column.setBlockStateId({ x: i & 15, y: sectionY * 16 + (i >> 8), z: (i >> 4) & 15 }, stateId);
      }
    }
    const biome = { 'minecraft:the_nether': 'nether_wastes', 'minecraft:the_end': 'the_end' }[this.world.id as string];
    for (const section of column.biomes) section.data.value = registry.biomesByName[biome ?? 'plains']?.id ?? 0;
    // Every way of changing a block in a prismarine world ends here.
    column.setBlockStateId = ({ x, y, z }, stateId) =>
      this.world.setBlockState({ x: this.pos.x * 16 + x, y, z: this.pos.z * 16 + z }, blockStates().fromId(stateId));
    return column;
  }
}
