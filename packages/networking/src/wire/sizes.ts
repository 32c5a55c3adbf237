import type { Flow } from './versions.js';

/** The largest body that every peer takes, even on a channel it does not know. Also the size of a split's pieces. */
export const SAFE_BODY_BYTES: Readonly<Record<Flow, number>> = { S2C: 1_048_576, C2S: 32_767 };

/** The largest body that is sure to fit in one frame, beside the packet's header, whether it compresses or not. */
export const FRAME_BODY_BYTES = 2_096_000;

/** The largest frame that the game reads. */
export const MAX_FRAME_BYTES = 2_097_151;

/** The largest packet that the game unpacks. */
export const MAX_PACKET_BYTES = 8_388_608;

/** The largest login query or answer. */
export const MAX_LOGIN_BYTES = 1_048_576;

/** The longest name of a channel that can be declared. */
export const MAX_CHANNEL_NAME_LENGTH = 128;

/** The most channels that a peer may declare in one phase. */
export const MAX_CHANNELS = 8192;

/** The pieces as one array. */
export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** `bytes` in pieces of `size`, the last possibly shorter. */
export function slices(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
