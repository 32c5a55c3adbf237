import { inflateSync } from 'node:zlib';
import { PacketByteBuf } from '@twillmc/codec';
import { messageOf, Scope, TwillError } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import { resolveLimits } from '@twillmc/networking/internal';
import type { Client } from 'minecraft-protocol';
import { internalsOf } from './client-internals.js';

/** The largest frame, and the largest packet that one may inflate to. */
export interface FrameLimits {
  readonly maxFrameBytes: number;
  readonly maxPacketBytes: number;
}

/** Gives a function that follows a stream of frames, and says whether each length so far is within the limit. */
function lengthWatcher(maxFrameBytes: number): (bytes: Uint8Array) => boolean {
  // The library's lengths are signed.
  const maxLength = Math.min(maxFrameBytes, 2 ** 31 - 1);
  const maxLengthBytes = Math.ceil(Math.log2(maxLength + 1) / 7);
  let skip = 0;
  let length = 0;
  let lengthBytes = 0;
  return (bytes) => {
    let at = skip;
    while (at < bytes.length && lengthBytes < maxLengthBytes) {
      const byte = bytes[at++] as number;
      length += lengthBytes === 0 ? byte & 0x7f : (byte & 0x7f) * 128 ** lengthBytes;
      lengthBytes++;
      if (length > maxLength) return false;
      if (byte >= 0x80) continue;
      at += length;
      length = 0;
      lengthBytes = 0;
    }
    skip = Math.max(0, at - bytes.length);
    return lengthBytes < maxLengthBytes;
  };
}

/** The packet in a frame of a connection with compression. */
function inflateFrame(frame: Buffer, maxPacketBytes: number): Buffer {
  if (frame[0] === 0) return frame.subarray(1);
  const buf = PacketByteBuf.wrap(frame);
  const length = buf.readVarInt();
  const rest = frame.subarray(frame.length - buf.readableBytes);
  if (length === 0) return rest;
  if (length < 0 || length > maxPacketBytes)
    throw new TwillError('LIMIT_EXCEEDED', `A packet of ${length} bytes was announced; the limit is ${maxPacketBytes}`);
  try {
    // With room for the whole packet, zlib neither joins pieces nor takes 16 kB for a small one.
    const chunkSize = Math.min(length + 64, 262_144);
    return inflateSync(rest, { maxOutputLength: length, chunkSize });
  } catch (error) {
    throw new TwillError('MALFORMED_PACKET', `A packet does not inflate to its ${length} bytes: ${messageOf(error)}`);
  }
}

/**
 * Applies the game's limits on frames, which minecraft-protocol lacks: it would collect a frame of any length, loop on
 * a negative one, and inflate without bound. After `refuse`, nothing more is read.
 */
export function guardFrames(
  client: Client,
  refuse: (error: unknown) => void,
  { maxFrameBytes, maxPacketBytes }: FrameLimits = resolveLimits('server'),
): void {
  const internals = internalsOf(client);
  const lengthsFit = lengthWatcher(maxFrameBytes);
  let refused = false;
  const fail = (error: unknown): void => {
    refused = true;
    refuse(error);
  };
  const guardDecompressor = (): void => {
    const { decompressor } = internals;
    if (!decompressor) return;
    decompressor._transform = (frame: Buffer, _encoding, done) => {
      let packet: Buffer | undefined;
      try {
        if (!refused) packet = inflateFrame(frame, maxPacketBytes);
      } catch (error) {
        fail(error);
      }
      if (packet) decompressor.push(packet);
      done();
    };
  };

  Scope.detached(() => {
    lengthsFit(internals.splitter.buffer);
    Mixin.of(internals.splitter).wrap('_transform', (original, bytes: Buffer, encoding, done) => {
      if (!refused && !lengthsFit(bytes))
        fail(new TwillError('LIMIT_EXCEEDED', `A frame of over ${maxFrameBytes} bytes was announced`));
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
