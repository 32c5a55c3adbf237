import { decodePacket, PacketByteBuf, PacketCodec, PacketCodecs } from '@twillmc/codec';
import { type BlockPos, type ChunkPos, type Identifier, TwillError } from '@twillmc/core';
import type { MinecraftVersion } from '@twillmc/networking';
import { profileOf } from '@twillmc/networking/internal';

/** The longest id of a synced type. */
export const MAX_SYNCED_ID_LENGTH = 256;
/** The most bytes of a value with its flag on 26.1, unless its type says otherwise. */
export const DEFAULT_MAX_DATA_BYTES = 1_048_225;
/** The most that a type can raise its limit to. */
export const HIGHEST_MAX_DATA_BYTES = 16_777_216;
/** The most bytes of a value with its flag before 26.1, where Fabric pads it to a power of two. */
export const LIST_MAX_DATA_BYTES = 16_384;
/** What Fabric fills one list up to, counting {@link LIST_CHANGE_OVERHEAD} and the data for each change. */
export const LIST_BUDGET = 32_497;
/** What Fabric counts for a change's target and id. */
export const LIST_CHANGE_OVERHEAD = 265;

/** Whether a payload holds exactly one change, and a change can be global. Earlier versions send lists. */
export function sendsSingleChanges(version: MinecraftVersion): boolean {
  return profileOf(version).singleChanges;
}

/** How a change names its object. */
export type TargetAddress =
  | { readonly kind: 'blockEntity'; readonly pos: BlockPos }
  | { readonly kind: 'entity'; readonly id: number }
  | { readonly kind: 'chunk'; readonly pos: ChunkPos }
  | { readonly kind: 'world' }
  | { readonly kind: 'global' };

/** One value on its way to a client. */
export interface Change {
  readonly target: TargetAddress;
  readonly type: Identifier;
  /** A zero for a removal, or a one and the value. Padding may follow. */
  readonly data: Uint8Array;
}

const KINDS: readonly TargetAddress['kind'][] = ['blockEntity', 'entity', 'chunk', 'world', 'global'];

function writeTarget(buf: PacketByteBuf, target: TargetAddress): void {
  buf.writeByte(KINDS.indexOf(target.kind));
  if (target.kind === 'blockEntity') PacketCodecs.BLOCK_POS.encode(buf, target.pos);
  if (target.kind === 'entity') buf.writeVarInt(target.id);
  if (target.kind === 'chunk') buf.writeVarLong((BigInt(target.pos.z) << 32n) | BigInt(target.pos.x >>> 0));
}

function readTarget(buf: PacketByteBuf): TargetAddress {
  const number = buf.readUnsignedByte();
  const kind = KINDS[number];
  if (kind === undefined) throw new TwillError('MALFORMED_PACKET', `${number} is not a kind of attachment target`);
  if (kind === 'blockEntity') return { kind, pos: PacketCodecs.BLOCK_POS.decode(buf) };
  if (kind === 'entity') return { kind, id: buf.readVarInt() };
  if (kind !== 'chunk') return { kind };
  const packed = buf.readVarLong();
  return { kind, pos: { x: Number(BigInt.asIntN(32, packed)), z: Number(packed >> 32n) } };
}

/** The codec of one change. */
export const CHANGE: PacketCodec<Change> = /* @__PURE__ */ PacketCodec.of<Change>(
  (buf, { target, type, data }) => {
    writeTarget(buf, target);
    buf.writeString(type).writeByteArray(data);
  },
  (buf) => ({ target: readTarget(buf), type: buf.readIdentifier(), data: buf.readByteArray() }),
);

const CHANGE_LIST = /* @__PURE__ */ PacketCodecs.list(CHANGE, 65_536);

/** The changes in the body of `fabric:attachment_sync_v1`. Throws a `TwillError` if it is not one. */
export function decodeChanges(body: Uint8Array, version: MinecraftVersion): readonly Change[] {
  if (sendsSingleChanges(version)) return [decodePacket(CHANGE, body)];
  const changes = decodePacket(CHANGE_LIST, body);
  if (!changes.some(({ target }) => target.kind === 'global')) return changes;
  throw new TwillError('MALFORMED_PACKET', `Minecraft ${version} has no global attachments`);
}

/**
 * The value in a change's data, or `undefined` for a removal, and whether only Fabric's padding of zeros follows it.
 */
export function decodeValue(dataCodec: PacketCodec<unknown>, data: Uint8Array): { value: unknown; isWhole: boolean } {
  const buf = PacketByteBuf.wrap(data);
  const value = dataCodec.decode(buf);
  return { value, isWhole: data.subarray(data.length - buf.readableBytes).every((byte) => byte === 0) };
}
