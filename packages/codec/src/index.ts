export type { Either } from './combinators.js';
export type { GlobalPos } from './game-codecs.js';
export { Nbt } from './nbt.js';
export type { NbtCompound, NbtElement, NbtList, NbtOf, NbtType } from './nbt-element.js';
export { type DecodeNbtOptions, decodeNbt, encodeNbt } from './nbt-file.js';
export { PacketByteBuf } from './packet-byte-buf.js';
export { decodePacket, encodePacket, PacketCodec, type PacketCodecValue } from './packet-codec.js';
export { PacketCodecs } from './packet-codecs.js';
export { checkNbtSchema, fromNbt, toNbt } from './schema-nbt.js';
