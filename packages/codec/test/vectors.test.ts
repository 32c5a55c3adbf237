import { decodeNbt, decodePacket, encodeNbt, encodePacket, PacketCodecs } from '@twillmc/codec';
import { fromHex, toHex, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import cases from './fixtures/wire.json';

const CODECS = {
  VarInt: PacketCodecs.VAR_INT,
  VarLong: PacketCodecs.VAR_LONG.xmap(String, BigInt),
  String: PacketCodecs.STRING,
  Identifier: PacketCodecs.IDENTIFIER,
  BlockPos: PacketCodecs.BLOCK_POS,
  ChunkPos: PacketCodecs.CHUNK_POS,
  UUID: PacketCodecs.UUID,
  'Optional<String>': PacketCodecs.optional(PacketCodecs.STRING),
  'List<VarInt>': PacketCodecs.list(PacketCodecs.VAR_INT),
  NBT: PacketCodecs.NBT_ELEMENT,
};

test.each(cases)('$name', ({ layer, codec, check, decoded, hex }) => {
  const read = () => (layer === 'disk' ? decodeNbt(fromHex(hex)) : decodePacket(CODECS[codec], fromHex(hex)));
  if (check === 'reject') return expect(read).toThrow(twillError('MALFORMED_PACKET'));
  expect(read()).toStrictEqual(decoded ?? undefined);
  expect(toHex(layer === 'disk' ? encodeNbt(decoded) : encodePacket(CODECS[codec], decoded))).toBe(hex);
});
