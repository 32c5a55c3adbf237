import { either, list, map, object, optional, recursive, set, tuple } from './combinators.js';
import { dispatch } from './dispatch.js';
import * as game from './game-codecs.js';
import * as nbt from './nbt-codecs.js';
import * as primitives from './primitive-codecs.js';
import * as registries from './registry-codecs.js';
import { fromSchema } from './schema-packet.js';

/**
 * The game's codecs, and ways to combine them.
 *
 * @example
 * const WAYPOINT = PacketCodecs.object({ name: PacketCodecs.string(32), pos: PacketCodecs.BLOCK_POS });
 * const bytes = encodePacket(WAYPOINT, { name: 'home', pos: { x: 1, y: 64, z: -3 } });
 */
export const PacketCodecs = {
  ...primitives,
  ...game,
  ...nbt,
  ...registries,
  dispatch,
  either,
  fromSchema,
  list,
  map,
  object,
  optional,
  recursive,
  set,
  tuple,
};
