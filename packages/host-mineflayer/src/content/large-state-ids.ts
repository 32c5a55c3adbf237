import { PacketByteBuf } from '@twillmc/codec';
import type { Vec3 } from '@twillmc/core';
import type { Fields } from '@twillmc/host-protocol/internal';
import type { Bot } from 'mineflayer';

const SECTION_POS_BYTES = 8;

/**
 * A listener of the `packet` event, which sends the changes of a `multi_block_change` one by one where they do not fit
 * the 31 bits that the libraries read. That is so from state 524,288 on, which large modpacks reach.
 */
export function splitLargeChanges(
  this: Bot['_client'],
  fields: Fields,
  { name }: { name: string },
  bytes: Buffer,
): void {
  if (name !== 'multi_block_change') return;
  const buf = PacketByteBuf.wrap(bytes);
  buf.readVarInt();
  buf.readBytes(SECTION_POS_BYTES);
  const records = Array.from({ length: buf.readCount() }, () => Number(buf.readVarLong()));
  fields.records = records.filter((record) => record < 2 ** 31);
  const { x, y, z } = fields.chunkCoordinates as Vec3;
  for (const record of records.filter((record) => record >= 2 ** 31)) {
    const location = { x: 16 * x + ((record >> 8) & 15), y: 16 * y + (record & 15), z: 16 * z + ((record >> 4) & 15) };
    this.emit('block_change', { location, type: Math.floor(record / 4096) }, { name: 'block_change', state: 'play' });
  }
}
