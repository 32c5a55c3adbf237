import * as members from './packet-codecs-members.js';

/**
 * The game's codecs, and ways to combine them.
 *
 * @example
 * const WAYPOINT = PacketCodecs.object({ name: PacketCodecs.string(32), pos: PacketCodecs.BLOCK_POS });
 * const bytes = encodePacket(WAYPOINT, { name: 'home', pos: { x: 1, y: 64, z: -3 } });
 */
export const PacketCodecs: typeof members = members;
