// The members of `PacketCodecs`. As a namespace they keep their doc comments in the published types.
export { either, list, map, object, optional, recursive, set, tuple } from './combinators.js';
export { dispatch } from './dispatch.js';
export {
  BIT_SET,
  BLOCK_POS,
  CHUNK_POS,
  GLOBAL_POS,
  LONG_ARRAY,
  QUATERNIONF,
  UUID,
  VAR_INT_ARRAY,
  VEC3,
  VECTOR3F,
} from './game-codecs.js';
export {
  NBT_COMPOUND,
  NBT_ELEMENT,
  OPTIONAL_NBT,
  UNLIMITED_NBT_COMPOUND,
  UNLIMITED_NBT_ELEMENT,
} from './nbt-codecs.js';
export {
  BOOL,
  BYTE,
  BYTE_ARRAY,
  byteArray,
  DOUBLE,
  enumOf,
  FLOAT,
  IDENTIFIER,
  INTEGER,
  LONG,
  OPTIONAL_INT,
  REMAINING_BYTES,
  SHORT,
  STRING,
  string,
  UNSIGNED_BYTE,
  UNSIGNED_SHORT,
  unit,
  VAR_INT,
  VAR_LONG,
} from './primitive-codecs.js';
export { registryEntry, registryEntryList, registryValue } from './registry-codecs.js';
export { fromSchema } from './schema-packet.js';
