/// <reference path="./lz4js.d.ts" />
import { TwillError } from '@twillmc/core';
import lz4 from 'lz4js';
import xxh32 from 'lz4js/xxh32.js';

// With `region-file-compression=lz4` the game writes lz4-java's block stream, which is not the standard LZ4 frame.
const MAGIC = 'LZ4Block';
const HEADER_BYTES = 21;
const STORED = 0x10;
const CHECKSUM_SEED = 0x9747b28c;
const CHECKSUM_BITS = 0x0fffffff;

function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', reason);
}

/** Decompresses a stream of LZ4 blocks. Throws if it is damaged, or holds over `maxBytes`. */
export function decompressLz4Blocks(stream: Buffer, maxBytes: number): Buffer {
  const blocks: Buffer[] = [];
  let total = 0;
  for (let at = 0; at < stream.length; ) {
    const start = at + HEADER_BYTES;
    if (start > stream.length || stream.toString('latin1', at, at + MAGIC.length) !== MAGIC)
      refuse('an LZ4 block has no header');
    const packedSize = stream.readUInt32LE(at + 9);
    const size = stream.readUInt32LE(at + 13);
    if (size === 0) break;
    total += size;
    if (total > maxBytes) refuse(`it holds over ${maxBytes} bytes`);
    const packed = stream.subarray(start, start + packedSize);
    const stored = (stream.readUInt8(at + 8) & 0xf0) === STORED;
    const block = stored ? packed : Buffer.alloc(size);
    const length = stored ? packed.length : lz4.decompressBlock(packed, block, 0, packed.length, 0);
    if (length !== size || (xxh32.hash(CHECKSUM_SEED, block, 0, size) & CHECKSUM_BITS) !== stream.readUInt32LE(at + 17))
      refuse('an LZ4 block fails its check');
    blocks.push(block);
    at = start + packedSize;
  }
  return Buffer.concat(blocks);
}
