// Java's "modified UTF-8" encodes each UTF-16 unit by itself, and U+0000 in two bytes.
import { expected, invalid, malformed } from './failure.js';
import type { PacketByteBuf } from './packet-byte-buf.js';

const MAX_BYTES = 0xffff;
const UNITS_PER_CALL = 4096;

/** How many bytes a string takes. Throws if NBT cannot hold it. */
export function checkedSize(text: string): number {
  if (typeof text !== 'string') throw expected('a string', text);
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 0 || unit > 0x7f) size += unit > 0x7ff ? 2 : 1;
  }
  if (size > MAX_BYTES) throw invalid(`A string takes ${size} bytes, but NBT's limit is ${MAX_BYTES}`);
  return size;
}

/** Writes a string as NBT stores it: a 16-bit length, then modified UTF-8. */
export function writeModifiedUtf8(buf: PacketByteBuf, text: string): void {
  buf.writeShort(checkedSize(text));
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit !== 0 && unit <= 0x7f) buf.writeByte(unit);
    else if (unit <= 0x7ff) buf.writeByte(0xc0 | (unit >> 6)).writeByte(0x80 | (unit & 0x3f));
    else {
      buf.writeByte(0xe0 | (unit >> 12)).writeByte(0x80 | ((unit >> 6) & 0x3f));
      buf.writeByte(0x80 | (unit & 0x3f));
    }
  }
}

function notModifiedUtf8(): Error {
  return malformed("A string is not in Java's modified UTF-8");
}

function readContinuation(buf: PacketByteBuf): number {
  const byte = buf.readUnsignedByte();
  if ((byte & 0xc0) !== 0x80) throw notModifiedUtf8();
  return byte & 0x3f;
}

/** Reads a string as NBT stores it. */
export function readModifiedUtf8(buf: PacketByteBuf): string {
  const size = buf.readUnsignedShort();
  const leftAfter = buf.readableBytes - size;
  if (leftAfter < 0) throw malformed(`A string declares ${size} bytes, but only ${buf.readableBytes} bytes are left`);
  let text = '';
  const units: number[] = [];
  while (buf.readableBytes > leftAfter) {
    const byte = buf.readUnsignedByte();
    if (byte < 0x80) units.push(byte);
    else if (byte >> 5 === 0b110) units.push(((byte & 0x1f) << 6) | readContinuation(buf));
    else if (byte >> 4 !== 0b1110) throw notModifiedUtf8();
    else units.push(((byte & 0x0f) << 12) | (readContinuation(buf) << 6) | readContinuation(buf));
    if (units.length === UNITS_PER_CALL) {
      text += String.fromCharCode(...units);
      units.length = 0;
    }
  }
  if (buf.readableBytes < leftAfter) throw notModifiedUtf8();
  return text + String.fromCharCode(...units);
}
