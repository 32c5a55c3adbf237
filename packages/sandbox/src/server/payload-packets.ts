import type { Identifier } from '@twillmc/core';
import { TO_CLIENT } from '../protocol.js';

// Up to this size, an entry in a WeakMap costs more than making the packet again.
const SMALL_BODY_BYTES = 1024;

interface Wrapped {
  readonly channel: Identifier;
  readonly body: Uint8Array;
  readonly packet: Uint8Array;
}

const largePackets = new WeakMap<Uint8Array, Wrapped>();
let lastSmallPacket: Wrapped | undefined;

/** The packet that carries a payload to a client. A body that goes to many players is wrapped once. */
export function payloadPacket(channel: Identifier, body: Uint8Array): Uint8Array {
  const isSmall = body.length <= SMALL_BODY_BYTES;
  const known = isSmall ? lastSmallPacket : largePackets.get(body);
  if (known?.body === body && known.channel === channel) return known.packet;
  const wrapped = { channel, body, packet: TO_CLIENT.encode('payload', { channel, body }) };
  if (isSmall) lastSmallPacket = wrapped;
  else largePackets.set(body, wrapped);
  return wrapped.packet;
}
