import { type FailureCode, failure, invalid } from './failure.js';
import type { PacketByteBuf } from './packet-byte-buf.js';

/** Writes the number of elements of a collection. */
export function writeCount(buf: PacketByteBuf, count: number, max: number): void {
  if (count > max) throw invalid(`A collection has ${count} elements, but the limit is ${max}`);
  buf.writeVarInt(count);
}

/** Refuses elements that take no bytes: a few bytes of counts could otherwise ask for billions of them. */
export function checkElementsTookBytes(code: FailureCode, count: number, bytes: number): void {
  if (bytes < count) throw failure(code, 'The elements of a collection must take a byte or more each');
}
