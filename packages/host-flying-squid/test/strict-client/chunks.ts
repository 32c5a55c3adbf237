import { game } from './decode.js';
import { checkIndex, complain, demand, isCompound, Reader } from './reader.js';
import { readJsonText } from './text.js';

export const STATE_COUNT = game.blocksArray.at(-1).maxStateId + 1;
export const BLOCK_ENTITY_TYPE_COUNT = 45;

/** Blocks that the client draws only if the chunk lists a block entity for them, each with its type. */
const DRAWN_AS_ENTITY: [RegExp, number][] = [
  [/^chest$/, 1],
  [/^trapped_chest$/, 2],
  [/^ender_chest$/, 3],
  [/_hanging_sign$/, 8],
  [/_sign$/, 7],
  [/_skull$|(?<!piston)_head$/, 16],
  [/_banner$/, 20],
  [/shulker_box$/, 24],
  [/_bed$/, 25],
  [/^decorated_pot$/, 41],
];
const AIR = new Set(['air', 'cave_air', 'void_air'].map((name) => game.blocksByName[name].defaultState));
const entityTypes = new Int8Array(STATE_COUNT);
for (const { name, minStateId, maxStateId } of game.blocksArray)
  entityTypes.fill(DRAWN_AS_ENTITY.find(([pattern]) => pattern.test(name))?.[1] ?? -1, minStateId, maxStateId + 1);

function unpack(longs: Buffer, bits: number, size: number) {
  const perLong = Math.floor(64 / bits);
  const needed = Math.ceil(size / perLong);
  demand(longs.length === needed * 8, `${size} values of ${bits} bits take ${needed} longs, not ${longs.length / 8}`);
  const values = new Uint16Array(size);
  for (let long = 0, i = 0; long < needed; long++) {
    let [high, low] = [longs.readUInt32BE(long * 8), longs.readUInt32BE(long * 8 + 4)];
    for (let n = 0; n < perLong && i < size; n++) {
      values[i++] = low & ((1 << bits) - 1);
      low = (low >>> bits) | (high << (32 - bits));
      high >>>= bits;
    }
  }
  return values;
}

/** A section's blocks or biomes: one id for all, or an id for each. */
function readPaletted(reader: Reader, what: 'block state' | 'biome', idCount: number): number | Uint16Array {
  const [size, minBits, maxBits] = what === 'biome' ? [64, 1, 3] : [4096, 4, 8];
  const bits = reader.u8();
  const length = bits === 0 ? 1 : bits <= maxBits ? reader.varint() : 0;
  demand(length <= 2 ** Math.max(bits, minBits), `a palette of ${bits} bits has ${length} entries`);
  const palette = Array.from({ length }, () => reader.varint());
  for (const id of palette) checkIndex(id, idCount, what);
  const longs = reader.take(reader.varint() * 8);
  if (bits === 0) return longs.length === 0 ? palette[0] : complain('a single value has data');
  const values = unpack(longs, bits <= maxBits ? Math.max(bits, minBits) : Math.ceil(Math.log2(idCount)), size);
  for (let i = 0; i < size; i++) {
    if (bits > maxBits) checkIndex(values[i], idCount, what);
    else values[i] = palette[values[i]] ?? complain(`a palette has no entry ${values[i]}`);
  }
  return values;
}

function valueAt(values: number | Uint16Array, index: number) {
  return typeof values === 'number' ? values : values[index];
}

function setBits(longs: bigint[]) {
  return longs.flatMap((long, n) =>
    [...Array(64).keys()].filter((bit) => (long >> BigInt(bit)) & 1n).map((bit) => n * 64 + bit),
  );
}

/** A chunk as the client holds it. Positions are the world's. */
export class Chunk {
  readonly heightmaps: Record<string, Uint16Array> = {};
  /** The data of block entities, by `x,y,z` within the chunk. */
  readonly #blockEntities = new Map<string, object | undefined>();
  readonly #sections: { blocks: number | Uint16Array; biomes: number | Uint16Array }[] = [];
  readonly #light = { sky: new Map<number, Buffer>(), block: new Map<number, Buffer>() };
  readonly #dimension;

  constructor(packet, dimension, biomeCount: number, stateCount = STATE_COUNT) {
    this.#dimension = dimension;
    const reader = new Reader(packet.chunkData);
    demand(reader.left <= 2_097_152, 'the sections have over 2 MiB');
    for (let i = 0; i < dimension.height / 16; i++) {
      const count = reader.take(2).readInt16BE();
      const blocks = readPaletted(reader, 'block state', stateCount);
      let nonAir = typeof blocks === 'number' && !AIR.has(blocks) ? 4096 : 0;
      if (typeof blocks !== 'number') for (const state of blocks) if (!AIR.has(state)) nonAir++;
      demand(count === nonAir, `section ${i} counts ${count} blocks, and has ${nonAir}`);
      this.#sections.push({ blocks, biomes: readPaletted(reader, 'biome', biomeCount) });
    }
    demand(reader.left === 0, `${reader.left} bytes follow the last section`);
    this.#readHeightmaps(packet.heightmaps);
    for (const { type, nbtData, ...pos } of packet.blockEntities) this.setBlockEntity(pos, type, nbtData);
    this.#demandBlockEntities();
    this.setLight(packet);
  }

  stateAt({ x, y, z }) {
    return valueAt(this.#section(y)?.blocks ?? 0, ((y & 15) << 8) | ((z & 15) << 4) | (x & 15));
  }

  biomeAt({ x, y, z }) {
    return valueAt(this.#section(y).biomes, ((y & 12) << 2) | (z & 12) | ((x & 12) >> 2));
  }

  blockEntityAt({ x, y, z }) {
    return this.#blockEntities.get(`${x & 15},${y},${z & 15}`);
  }

  lightAt(kind: 'sky' | 'block', { x, y, z }) {
    const first = ((y - this.#dimension.min_y) >> 4) + 1;
    // Sky light that was not sent continues the lowest layer of the next section above that has some.
    const last = kind === 'sky' ? this.#sections.length + 1 : first;
    for (let index = first; index <= last; index++) {
      const nibble = ((index === first ? y & 15 : 0) << 8) | ((z & 15) << 4) | (x & 15);
      const levels = this.#light[kind].get(index);
      if (levels) return (levels[nibble >> 1] >> ((nibble & 1) * 4)) & 15;
    }
    return kind === 'sky' && this.#dimension.has_skylight ? 15 : 0;
  }

  setState({ x, y, z }, state: number) {
    const section = this.#section(y);
    if (!section) return;
    const blockOf = (id) => game.blocksByStateId[id];
    if (blockOf(state) !== blockOf(this.stateAt({ x, y, z }))) this.#blockEntities.delete(`${x & 15},${y},${z & 15}`);
    if (typeof section.blocks === 'number') section.blocks = new Uint16Array(4096).fill(section.blocks);
    section.blocks[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] = state;
  }

  setBlockEntity({ x, y, z }, type: number, data) {
    checkIndex(type, BLOCK_ENTITY_TYPE_COUNT, 'block entity type');
    demand(data === undefined || isCompound(data), "a block entity's data is no compound");
    const state = this.stateAt({ x, y, z });
    const wanted = entityTypes[state];
    demand(wanted < 0 || wanted === type, `a ${game.blocksByStateId[state].name} has the block entity type ${type}`);
    for (const side of [data?.front_text, data?.back_text].filter(Boolean)) {
      demand(side.messages?.length === 4, 'a side of a sign does not have four lines');
      for (const line of side.messages) readJsonText(line);
    }
    this.#blockEntities.set(`${x & 15},${y},${z & 15}`, data);
  }

  setLight(packet) {
    for (const [kind, emptyMask] of [
      ['sky', packet.emptySkyLightMask],
      ['block', packet.emptyBlockLightMask],
    ]) {
      const [sent, empty] = [setBits(packet[`${kind}LightMask`]), setBits(emptyMask)];
      const arrays = packet[`${kind}Light`];
      demand(sent.length === arrays.length, `${sent.length} sections of ${kind} light have ${arrays.length} arrays`);
      for (const index of [...sent, ...empty]) checkIndex(index, this.#sections.length + 2, 'light section');
      for (const index of empty) this.#light[kind].set(index, Buffer.alloc(2048));
      for (const [n, index] of sent.entries()) {
        demand(arrays[n].length === 2048, `a section's light has ${arrays[n].length} bytes`);
        this.#light[kind].set(index, arrays[n]);
      }
    }
  }

  #section(y: number) {
    return this.#sections[(y - this.#dimension.min_y) >> 4];
  }

  #readHeightmaps(tag) {
    demand(isCompound(tag), 'the heightmaps are no compound');
    for (const name of ['WORLD_SURFACE', 'MOTION_BLOCKING']) {
      demand(typeof tag[name]?.[0] === 'bigint', `the heightmap ${name} is missing`);
      const longs = Buffer.from(BigInt64Array.from(tag[name]).buffer).swap64();
      this.heightmaps[name] = unpack(longs, Math.ceil(Math.log2(this.#dimension.height + 1)), 256);
    }
    const top = (this.#sections.findLastIndex(({ blocks }) => !AIR.has(blocks as number)) + 1) * 16;
    const stateIn = (column, height) => valueAt(this.#sections[height >> 4].blocks, ((height & 15) << 8) | column);
    for (let column = 0; column < 256; column++) {
      let height = top;
      while (height > 0 && AIR.has(stateIn(column, height - 1))) height--;
      const [surface, blocking] = [this.heightmaps.WORLD_SURFACE[column], this.heightmaps.MOTION_BLOCKING[column]];
      if (surface !== height || blocking > height)
        complain(`the heightmaps have ${surface} and ${blocking} where the blocks end at ${height}`);
    }
  }

  #demandBlockEntities() {
    for (const [index, { blocks }] of this.#sections.entries()) {
      if (typeof blocks === 'number' && entityTypes[blocks] < 0) continue;
      for (let i = 0; i < 4096; i++) {
        if ((entityTypes[valueAt(blocks, i)] ?? -1) < 0) continue;
        const place = `${i & 15},${this.#dimension.min_y + index * 16 + (i >> 8)},${(i >> 4) & 15}`;
        const { name } = game.blocksByStateId[valueAt(blocks, i)];
        demand(this.#blockEntities.has(place), `the ${name} at ${place} has no block entity, so it is invisible`);
      }
    }
  }
}
