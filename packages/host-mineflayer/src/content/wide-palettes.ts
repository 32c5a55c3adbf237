import { PacketByteBuf } from '@twillmc/codec';
import type { Fields } from '@twillmc/host-protocol/internal';
import type { VersionProfile } from '@twillmc/networking/internal';
import type { Bot } from 'mineflayer';

/** prismarine-chunk's packed numbers. */
interface BitArray {
  readonly constructor: new (options: { bitsPerValue: number; capacity: number; data: Uint32Array }) => BitArray;
}

/** What is needed of a prismarine-chunk column: its containers of blocks and of biomes, by section. */
type Column = Record<'sections' | 'biomes', readonly { readonly data: { data: BitArray; maxBitsPerBlock?: number } }[]>;

const CONTAINERS = [
  { list: 'sections', capacity: 4096, maxPaletteBits: 8 },
  { list: 'biomes', capacity: 64, maxPaletteBits: 3 },
] as const;

// Enough for every state id of a block report.
const WIDEST = 24;

/** A container that holds raw ids and no palette. */
interface DirectContainer {
  readonly kind: (typeof CONTAINERS)[number];
  readonly section: number;
  readonly bits: number;
  /** Where it stands in the chunk's data, from its bits byte on. */
  readonly start: number;
  readonly end: number;
}

function countLongs(capacity: number, bits: number): number {
  return bits === 0 ? 0 : Math.ceil(capacity / Math.floor(64 / bits));
}

function findDirectContainers(data: Buffer, sections: number, profile: VersionProfile): DirectContainer[] {
  const found: DirectContainer[] = [];
  let at = 0;
  const readVarInt = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = data[at++] ?? 0;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  };
  for (let section = 0; section < sections; section++) {
    at += profile.fluidCounts ? 4 : 2;
    for (const kind of CONTAINERS) {
      const start = at;
      const bits = data[at++] ?? 0;
      const isDirect = bits > kind.maxPaletteBits;
      let paletteLength = 0;
      if (bits === 0) paletteLength = 1;
      else if (!isDirect) paletteLength = readVarInt();
      for (let i = 0; i < paletteLength && at < data.length; i++) readVarInt();
      const longs = countLongs(kind.capacity, bits);
      // Bytes that make no sense here are the library's to report.
      if (bits > 30) return [];
      const sentLongs = profile.longCounts ? readVarInt() : longs;
      if (sentLongs !== longs) return [];
      at += 8 * longs;
      if (isDirect) found.push({ kind, section, bits, start, end: at });
    }
  }
  return at <= data.length ? found : [];
}

/** The data with each of these containers replaced by an empty one of the least width, which the library can load. */
function withEmptyContainers(data: Buffer, containers: readonly DirectContainer[], profile: VersionProfile): Buffer {
  const buf = new PacketByteBuf();
  let at = 0;
  for (const { kind, start, end } of containers) {
    const bits = kind.maxPaletteBits + 1;
    const longs = countLongs(kind.capacity, bits);
    buf.writeBytes(data.subarray(at, start)).writeByte(bits);
    if (profile.longCounts) buf.writeVarInt(longs);
    buf.writeBytes(new Uint8Array(8 * longs));
    at = end;
  }
  return Buffer.from(buf.writeBytes(data.subarray(at)).toBytes().buffer);
}

function fillIn(column: Column, data: Buffer, { kind, section, bits, end }: DirectContainer): void {
  const words = new Uint32Array(2 * countLongs(kind.capacity, bits));
  // The library keeps the low half of each long first.
  for (let i = 0; i < words.length; i++) words[i ^ 1] = data.readUInt32BE(end - 4 * (words.length - i));
  const container = (column[kind.list][section] as Column['sections'][number]).data;
  container.data = new container.data.constructor({ bitsPerValue: bits, capacity: kind.capacity, data: words });
}

/**
 * Has a bot load a `map_chunk` with raw ids of whatever width the server uses. prismarine-chunk unpacks them with the
 * width of its own tables, which gives wrong blocks or an error once mods have added enough states or biomes.
 */
export function loadChunk(bot: Bot, profile: VersionProfile, fields: Fields, deliver: () => void): void {
  const data = fields.chunkData as Buffer;
  const { height } = bot.game as unknown as { height: number };
  const containers = findDirectContainers(data, height >> 4, profile);
  const columnOf = (): Column | undefined => bot.world.getColumn(fields.x as number, fields.z as number) as never;
  if (containers.length === 0) deliver();
  else {
    const fillAll = (): void => {
      for (const container of containers) fillIn(columnOf() as Column, data, container);
    };
    fields.chunkData = withEmptyContainers(data, containers, profile);
    bot.world.prependOnceListener('chunkColumnLoad', fillAll);
    try {
      deliver();
    } finally {
      bot.world.off('chunkColumnLoad', fillAll);
      fields.chunkData = data;
    }
  }
  // A palette that outgrows its 256 entries becomes raw ids of this width.
  for (const section of columnOf()?.sections ?? [])
    if (section.data.maxBitsPerBlock) section.data.maxBitsPerBlock = WIDEST;
}
