import { inflateSync } from 'node:zlib';
import { PacketByteBuf } from '@twillmc/codec';
import { messageOf, Scope, TwillError } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Client } from 'minecraft-protocol';
import { internalsOf } from './client-internals.js';

const MAX_LENGTH_BYTES = 3;
const MAX_INFLATED_BYTES = 8_388_608;

/** Gives a function that follows a stream of frames, and says whether each length so far fits in three bytes. */
function lengthWatcher(): (bytes: Uint8Array) => boolean {
  let skip = 0;
  let length = 0;
  let lengthBytes = 0;
  return (bytes) => {
    let at = skip;
    while (at < bytes.length && lengthBytes < MAX_LENGTH_BYTES) {
      const byte = bytes[at++] as number;
      length |= (byte & 0x7f) << (7 * lengthBytes++);
      if (byte >= 0x80) continue;
      at += length;
      length = 0;
      lengthBytes = 0;
    }
    skip = Math.max(0, at - bytes.length);
    return lengthBytes < MAX_LENGTH_BYTES;
  };
}

/** The frame as it would be without compression: a zero, then the packet. */
function inflateFrame(frame: Buffer): Buffer {
  const buf = PacketByteBuf.wrap(frame);
  const length = buf.readVarInt();
  if (length === 0) return frame;
  if (length < 0 || length > MAX_INFLATED_BYTES) {
    throw new TwillError(
      'LIMIT_EXCEEDED',
      `A packet of ${length} bytes was announced; the limit is ${MAX_INFLATED_BYTES}`,
    );
  }
  try {
    return Buffer.concat([
      Uint8Array.of(0),
      inflateSync(frame.subarray(frame.length - buf.readableBytes), { maxOutputLength: length }),
    ]);
  } catch (error) {
    throw new TwillError('MALFORMED_PACKET', `A packet does not inflate to its ${length} bytes: ${messageOf(error)}`);
  }
}

/**
 * Applies the game's limits on frames, which minecraft-protocol lacks: it would collect a frame of any length, loop on
 * a negative one, and inflate without bound. After `refuse`, nothing more is read.
 */
export function guardFrames(client: Client, refuse: (error: unknown) => void): void {
  const internals = internalsOf(client);
  const lengthsFit = lengthWatcher();
  let refused = false;
  const fail = (error: unknown): void => {
    refused = true;
    refuse(error);
  };
  const guardDecompressor = (): void => {
    if (!internals.decompressor) return;
    Mixin.of(internals.decompressor).wrap('_transform', (original, frame: Buffer, encoding, done) => {
      let plain: Buffer | undefined;
      try {
        if (!refused) plain = inflateFrame(frame);
      } catch (error) {
        fail(error);
      }
      return plain ? original(plain, encoding, done) : done();
    });
  };

  Scope.detached(() => {
    lengthsFit(internals.splitter.buffer);
    Mixin.of(internals.splitter).wrap('_transform', (original, bytes: Buffer, encoding, done) => {
      if (!refused && !lengthsFit(bytes))
        fail(new TwillError('LIMIT_EXCEEDED', 'A frame of over 2097151 bytes was announced'));
      return refused ? done() : original(bytes, encoding, done);
    });
    guardDecompressor();
    Mixin.of(internals).wrap('setCompressionThreshold', (original, threshold) => {
      const isNew = !internals.decompressor;
      original(threshold);
      if (isNew) guardDecompressor();
    });
  });
}
