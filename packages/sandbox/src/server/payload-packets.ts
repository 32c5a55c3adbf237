import type { Identifier } from '@twillmc/core';
import { TO_CLIENT } from '../protocol.js';

// Up to this size the engine keeps bytes on its own heap, and making them again costs less than remembering them.
const SMALL_BODY_BYTES = 64;

const packetsByBody = new WeakMap<Uint8Array, { readonly channel: Identifier; readonly packet: Uint8Array }>();

/** The packet that carries a payload to a client. A body that goes to many players is wrapped once. */
export function payloadPacket(channel: Identifier, body: Uint8Array): Uint8Array {
  const known = packetsByBody.get(body);
  if (known?.channel === channel) return known.packet;
  const packet = TO_CLIENT.encode('payload', { channel, body });
  if (body.length > SMALL_BODY_BYTES) packetsByBody.set(body, { channel, packet });
  return packet;
}
