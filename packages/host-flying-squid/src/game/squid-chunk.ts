import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { BlockPos, type Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { ManagedChunk } from '@twillmc/server/internal';
import type { ClientView } from '../content/client-view.js';
import { type Column, library } from '../squid/library.js';
import { chunkFields, type Paletted } from '../wire/chunk-packet.js';
import { rawIdIn } from '../wire/registries.js';
import { blockStates, shownStateId } from './game-data.js';

const BIOME_CELLS = 64;
/** The biome of generated terrain, and in place of one that the game lacks. Elsewhere it is the plains. */
const USUAL_BIOMES: Readonly<Record<Identifier, string>> = {
  'minecraft:the_nether': 'nether_wastes',
  'minecraft:the_end': 'the_end',
};

function setState(column: Column, pos: BlockPos, stateId: number): void {
  Object.getPrototypeOf(column).setBlockStateId.call(column, pos, stateId);
}

/** A chunk on flying-squid. */
export class SquidChunk extends ManagedChunk {
  #column: Column | undefined;
  /** The packets that have been made since it last changed. Views that see it alike share one. */
  readonly #packets = new Map<ClientView, { palette: readonly number[]; fields: object }>();

  /** Its blocks as flying-squid and the packets have them. Setting a block in it sets it in the world. */
  get column(): Column {
    this.#column ??= this.#createColumn();
    return this.#column;
  }

  /** The fields of the packet that sends it to a client with `view`, but for its light. */
  packetFor(view: ClientView): object {
    const known = this.#packets.get(view);
    if (known) return known.fields;
    const palette = this.blocks.palette.map((state) => view.stateIdOf(state));
    const fields = this.#findPacket(palette, view.stateCount) ?? this.#createPacket(palette, view.stateCount);
    this.#packets.set(view, { palette, fields });
    return fields;
  }

  /** The saved tags of a sign, banner or the like. */
  blockData(pos: BlockPos): NbtCompound | undefined {
    return this.save?.unclaimed.get(BlockPos.key(pos));
  }

  /** What `blockData` gives has changed. */
  blockDataChanged(): void {
    this.#packets.clear();
  }

  /** One of its blocks has changed. */
  blockChanged({ x, y, z }: BlockPos, state: BlockState): void {
    this.#packets.clear();
    if (this.#column) setState(this.#column, { x: x & 15, y, z: z & 15 }, shownStateId(state));
  }

  /** The biomes of each section, the lowest first. Only a chunk from a world of the game has its own. */
  #biomes(): Paletted[] {
    const { id, bottomY, height } = this.world;
    const usual = rawIdIn('worldgen/biome', USUAL_BIOMES[id] ?? 'plains') as number;
    const rawIdOf = ({ value }: NbtElement): number => rawIdIn('worldgen/biome', String(value)) ?? usual;
    const saved = this.save?.readHostTag('twill:biomes', (tag) => (tag.type === 'list' ? tag.value : []));
    return Array.from({ length: height / 16 }, (_, index) => {
      const section = saved?.find((tag) => Nbt.get(tag, 'Y', 'byte')?.value === bottomY / 16 + index);
      const palette = Nbt.get(section, 'palette', 'list')?.value.map(rawIdOf) ?? [];
      const cells = Nbt.get(section, 'cells', 'byteArray')?.value;
      const whole = cells?.length === BIOME_CELLS && cells.every((cell) => cell >= 0 && cell < palette.length);
      return whole ? { palette, indices: cells } : { palette: [palette[0] ?? usual] };
    });
  }

  /** A packet that was made for another view, and has the same ids. */
  #findPacket(palette: readonly number[], stateCount: number): object | undefined {
    for (const [view, packet] of this.#packets) {
      if (view.stateCount === stateCount && packet.palette.every((id, i) => id === palette[i])) return packet.fields;
    }
    return undefined;
  }

  #createPacket(palette: readonly number[], stateCount: number): object {
    const { bottomY } = this.world;
    const sections = this.#biomes().map((biomes, index) => ({
      blocks: { palette, indices: this.blocks.sections.get(bottomY / 16 + index) },
      biomes,
    }));
    return chunkFields({ pos: this.pos, bottomY, stateCount, sections, blockData: (pos) => this.blockData(pos) });
  }

  #createColumn(): Column {
    const { Column } = library();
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
    for (const [index, { palette, indices }] of this.#biomes().entries()) {
      (column.biomes[index] as Column['biomes'][number]).data.value = palette[0] as number;
      for (let cell = 0; indices && cell < BIOME_CELLS; cell++) {
        const pos = { x: (cell & 3) * 4, y: bottomY + index * 16 + (cell >> 4) * 4, z: cell & 12 };
        column.setBiome(pos, palette[indices[cell] as number] as number);
      }
    }
    // Every way of changing a block in a prismarine world ends here.
    column.setBlockStateId = ({ x, y, z }, stateId) =>
      this.world.setBlockState({ x: this.pos.x * 16 + x, y, z: this.pos.z * 16 + z }, blockStates().fromId(stateId));
    return column;
  }
}
