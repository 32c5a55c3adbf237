import { encodePacket } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import { BlockEntity, Chunk, ServerEntity, ServerWorld } from '@twillmc/game';
import type { RegisteredType, SyncSettings } from '../attachment-type.js';
import type { ServerHolder } from '../holder.js';
import { reportOnce } from '../report-once.js';
import { CHANGE, type TargetAddress } from './sync-format.js';

/** A change that is encoded, for any number of viewers. */
export interface OutgoingChange {
  readonly bytes: Uint8Array;
  /** The length of its flag and value, which the limits are about. */
  readonly dataLength: number;
  /** The last run of changes that began with this one, and the lists that it made. */
  packedWith: { readonly changes: readonly OutgoingChange[]; readonly bodies: readonly Uint8Array[] } | undefined;
}

function addressOf(holder: ServerHolder): TargetAddress {
  if (holder instanceof ServerEntity) return { kind: 'entity', id: holder.id };
  if (holder instanceof BlockEntity) return { kind: 'blockEntity', pos: holder.pos };
  if (holder instanceof Chunk) return { kind: 'chunk', pos: holder.pos };
  return { kind: holder instanceof ServerWorld ? 'world' : 'global' };
}

/**
 * Encodes a value, or a removal for `undefined`. A value that its codec refuses is reported, and returns `undefined`.
 */
export function encodeChange(holder: ServerHolder, type: RegisteredType, value: unknown): OutgoingChange | undefined {
  try {
    const data = encodePacket((type.sync as SyncSettings).dataCodec, value);
    const bytes = encodePacket(CHANGE, { target: addressOf(holder), type: type.id, data });
    return { bytes, dataLength: data.length, packedWith: undefined };
  } catch (error) {
    reportOnce(holder, 'UNSYNCABLE_ATTACHMENT', type.id, `A value of ${type.id} cannot be sent. ${messageOf(error)}`);
    return undefined;
  }
}
