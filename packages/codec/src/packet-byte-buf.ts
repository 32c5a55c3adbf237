import { Identifier } from '@twillmc/core';
import { checkBytes, checkFloat, checkInteger, checkLong, checkNumber, MAX_INT } from './checks.js';
import { expected, invalid, malformed, show } from './failure.js';
import { readUtf8, SHORT_TEXT, writeAscii, writeUtf8 } from './utf8.js';

/** The game's default limit for a string, in UTF-16 units. */
const MAX_STRING_LENGTH = 32767;

const SMALL_PACKET = 64;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
// Wide numbers are read through this, because making a DataView for each packet costs more than decoding it.
const wide = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function intAt(bytes: Uint8Array, at: number): number {
  const high = ((bytes[at] as number) << 24) | ((bytes[at + 1] as number) << 16);
  return high | ((bytes[at + 2] as number) << 8) | (bytes[at + 3] as number);
}

/**
 * Bytes in the game's encoding. Writes go to the end and make it grow; reads start at the front.
 *
 * @throws `MALFORMED_PACKET` from a read, if the bytes end early or break a limit.
 * @throws `INVALID_VALUE` from a write, if the value has the wrong type or is out of range.
 * @example
 * const bytes = new PacketByteBuf().writeVarInt(300).writeString('hi').toBytes();
 * PacketByteBuf.wrap(bytes).readVarInt(); // 300
 */
export class PacketByteBuf {
  #bytes: Uint8Array = NO_BYTES;
  #view: DataView = wide;
  #viewsByLength: Uint8Array[] | undefined;
  #start = 0;
  #end = 0;
  // Wrapped bytes give no room, so that writing never changes them.
  #capacity = 0;

  /**
   * A buffer that reads `bytes`, without copying or changing them.
   *
   * @throws `INVALID_VALUE` if `bytes` is not a `Uint8Array`.
   */
  static wrap(bytes: Uint8Array): PacketByteBuf {
    const buf = new PacketByteBuf();
    buf.#bytes = checkBytes(bytes);
    buf.#end = bytes.length;
    return buf;
  }

  /** How many bytes are left to read. */
  get readableBytes(): number {
    return this.#end - this.#start;
  }

  /** A copy of the bytes that are left to read. */
  toBytes(): Uint8Array {
    const end = this.#end;
    if (this.#start > 0 || end > SMALL_PACKET) return this.#copy(this.#start, end - this.#start);
    // Copying a whole view is much quicker than `slice`, so a buffer that is used again keeps its short views.
    this.#viewsByLength ??= [];
    this.#viewsByLength[end] ??= this.#bytes.subarray(0, end);
    return new Uint8Array(this.#viewsByLength[end]);
  }

  /** Empties the buffer and keeps its memory. */
  clear(): this {
    this.#start = 0;
    this.#end = 0;
    return this;
  }

  /** Reads a signed byte. */
  readByte(): number {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  /** Reads a byte as 0 to 255. */
  readUnsignedByte(): number {
    return this.#bytes[this.#take(1)] as number;
  }

  /** Writes a byte, signed or not: -128 to 255. */
  writeByte(value: number): this {
    return this.#put(checkInteger(value, -0x80, 0xff));
  }

  /** Reads a byte; any but 0 is true. */
  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  /** Writes 1 or 0. */
  writeBoolean(value: boolean): this {
    if (typeof value !== 'boolean') throw expected('a boolean', value);
    return this.#put(value ? 1 : 0);
  }

  /** Reads a signed 16-bit integer. */
  readShort(): number {
    return (this.readUnsignedShort() << 16) >> 16;
  }

  /** Reads 16 bits as 0 to 65,535. */
  readUnsignedShort(): number {
    const at = this.#take(2);
    return ((this.#bytes[at] as number) << 8) | (this.#bytes[at + 1] as number);
  }

  /** Writes 16 bits, signed or not: -32,768 to 65,535. */
  writeShort(value: number): this {
    checkInteger(value, -0x8000, 0xffff);
    return this.#put(value >> 8).#put(value);
  }

  /** Reads a signed 32-bit integer. */
  readInt(): number {
    return intAt(this.#bytes, this.#take(4));
  }

  /** Writes a signed 32-bit integer. */
  writeInt(value: number): this {
    checkInteger(value, ~MAX_INT, MAX_INT);
    const at = this.#append(4);
    this.#view.setInt32(at, value);
    return this;
  }

  /** Reads a signed 64-bit integer. */
  readLong(): bigint {
    return this.#takeWide().getBigInt64(0);
  }

  /** Writes a signed 64-bit integer. */
  writeLong(value: bigint): this {
    checkLong(value);
    const at = this.#append(8);
    this.#view.setBigInt64(at, value);
    return this;
  }

  /** Reads a 32-bit float. */
  readFloat(): number {
    wide.setInt32(0, this.readInt());
    return wide.getFloat32(0);
  }

  /** Writes the nearest 32-bit float. */
  writeFloat(value: number): this {
    checkFloat(value);
    const at = this.#append(4);
    this.#view.setFloat32(at, value);
    return this;
  }

  /** Reads a 64-bit float. */
  readDouble(): number {
    return this.#takeWide().getFloat64(0);
  }

  /** Writes a 64-bit float. */
  writeDouble(value: number): this {
    checkNumber(value);
    const at = this.#append(8);
    this.#view.setFloat64(at, value);
    return this;
  }

  /** Reads a signed 32-bit integer from 1 to 5 bytes. */
  readVarInt(): number {
    const at = this.#start;
    if (at + 1 >= this.#end) return this.#readAnyVarInt();
    // Most take one or two bytes, in no pattern that a processor could predict, so this has no branch between them.
    const first = this.#bytes[at] as number;
    const more = first >> 7;
    const second = (this.#bytes[at + 1] as number) * more;
    if (second > 0x7f) return this.#readAnyVarInt();
    this.#start = at + 1 + more;
    return (first & 0x7f) | (second << 7);
  }

  #readAnyVarInt(): number {
    const bytes = this.#bytes;
    let at = this.#start;
    let value = 0;
    for (let shift = 0; shift < 35 && at < this.#end; shift += 7) {
      const byte = bytes[at++] as number;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) {
        this.#start = at;
        return value;
      }
    }
    throw malformed(
      this.readableBytes < 5 ? 'The bytes end where a VarInt should be' : 'A VarInt is over 5 bytes long',
    );
  }

  /** Writes a signed 32-bit integer in 1 to 5 bytes. */
  writeVarInt(value: number): this {
    const at = this.#end;
    if (typeof value !== 'number' || (value & 0x3fff) !== value || at + 2 > this.#capacity) {
      return this.#writeAnyVarInt(value);
    }
    // One byte or two without a branch, as in `readVarInt`.
    const more = (0x7f - value) >>> 31;
    this.#view.setUint16(at, (value & 0x7f) | (more << 7) | ((value >> 7) << 8), true);
    this.#end = at + 1 + more;
    return this;
  }

  #writeAnyVarInt(value: number): this {
    let rest = checkInteger(value, ~MAX_INT, MAX_INT) | 0;
    this.#reserve(5);
    const bytes = this.#bytes;
    let at = this.#end;
    for (; (rest & ~0x7f) !== 0; rest >>>= 7) bytes[at++] = rest | 0x80;
    bytes[at] = rest;
    this.#end = at + 1;
    return this;
  }

  /** Reads a signed 64-bit integer from 1 to 10 bytes. */
  readVarLong(): bigint {
    let high = 0;
    let low = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = this.readUnsignedByte();
      const bits = byte & 0x7f;
      if (shift < 32) low |= bits << shift;
      if (shift >= 28) high |= shift === 28 ? bits >> 4 : bits << (shift - 32);
      if (byte < 0x80) {
        wide.setInt32(0, high);
        wide.setInt32(4, low);
        return wide.getBigInt64(0);
      }
    }
    throw malformed('A VarLong is over 10 bytes long');
  }

  /** Writes a signed 64-bit integer in 1 to 10 bytes. */
  writeVarLong(value: bigint): this {
    wide.setBigInt64(0, checkLong(value));
    let high = wide.getInt32(0);
    let low = wide.getInt32(4);
    for (; high !== 0 || (low & ~0x7f) !== 0; high >>>= 7) {
      this.#put(low | 0x80);
      low = (low >>> 7) | (high << 25);
    }
    return this.#put(low);
  }

  /**
   * Reads a length and a UTF-8 string.
   *
   * @param maxLength - The most UTF-16 units, as `length` counts them. Default: 32,767.
   */
  readString(maxLength: number = MAX_STRING_LENGTH): string {
    const size = this.#readLength('A string', 'bytes', maxLength * 3);
    const at = this.#take(size);
    const text = readUtf8(this.#bytes, at, at + size);
    if (text.length > maxLength) throw malformed(tooLong(text, maxLength));
    return text;
  }

  /**
   * Writes a length and a UTF-8 string.
   *
   * @param maxLength - The most UTF-16 units, as `length` counts them. Default: 32,767.
   */
  writeString(value: string, maxLength: number = MAX_STRING_LENGTH): this {
    if (typeof value !== 'string') throw expected('a string', value);
    const length = value.length;
    if (length > maxLength) throw invalid(tooLong(value, maxLength));
    this.#reserve(length * 3 + 5);
    if (length > SHORT_TEXT) return this.#writeAnyString(value);
    const wasAscii = writeAscii(value, this.#view, this.#end + 1);
    if (!wasAscii) return this.#writeAnyString(value);
    this.#bytes[this.#end] = length;
    this.#end += length + 1;
    return this;
  }

  /** Reads an identifier; a missing namespace means `minecraft`. */
  readIdentifier(): Identifier {
    const text = this.readString();
    const id = Identifier.tryParse(text);
    if (id === undefined) throw malformed(`${show(text)} is not an identifier`);
    return id;
  }

  /** Writes an identifier, always with its namespace. */
  writeIdentifier(value: Identifier): this {
    const id = Identifier.tryParse(value);
    if (id === undefined) throw expected('an identifier such as "minecraft:stone"', value);
    return this.writeString(id);
  }

  /** Reads a length and a copy of that many bytes. */
  readByteArray(maxLength: number = MAX_INT): Uint8Array {
    return this.readBytes(this.#readLength('A byte array', 'bytes', maxLength));
  }

  /** Writes a length and the bytes. */
  writeByteArray(value: Uint8Array, maxLength: number = MAX_INT): this {
    const { length } = checkBytes(value);
    if (length > maxLength) throw invalid(`A byte array has ${length} bytes, but the limit is ${maxLength}`);
    return this.writeVarInt(length).writeBytes(value);
  }

  /** Reads a copy of the next `length` bytes. */
  readBytes(length: number): Uint8Array {
    if (!Number.isInteger(length) || length < 0) throw malformed(`${show(length)} is not a number of bytes`);
    return this.#copy(this.#take(length), length);
  }

  /** @internal Reads all that is left. The result may share memory with the buffer, so it is good until that changes. */
  readView(): Uint8Array {
    const length = this.readableBytes;
    // So few bytes are on the engine's own heap, which a view would move them out of.
    if (this.#bytes.length <= SMALL_PACKET) return this.readBytes(length);
    return new Uint8Array(this.#bytes.buffer, this.#bytes.byteOffset + this.#take(length), length);
  }

  /** Writes bytes with no length before them. */
  writeBytes(value: Uint8Array): this {
    const at = this.#append(checkBytes(value).length);
    if (value.length > 0) this.#bytes.set(value, at);
    return this;
  }

  /**
   * Reads a VarInt count of elements that take a byte or more each, so it cannot exceed the bytes left.
   *
   * @param max - The most elements to accept. Default: as many as there are bytes left.
   * @example
   * declare const buf: PacketByteBuf;
   * const names = Array.from({ length: buf.readCount(100) }, () => buf.readString());
   */
  readCount(max: number = MAX_INT): number {
    return this.#readLength('A collection', 'elements', max);
  }

  #readLength(what: string, unit: string, max: number): number {
    const length = this.readVarInt();
    if (length < 0 || length > max || length > this.#end - this.#start) throw this.#badLength(what, length, unit, max);
    return length;
  }

  #badLength(what: string, length: number, unit: string, max: number): Error {
    const bound = length > max ? `the limit is ${max}` : `only ${this.readableBytes} bytes are left`;
    return malformed(`${what} declares ${length} ${unit}${length < 0 ? '' : `, but ${bound}`}`);
  }

  // The length comes first but is known last, so the text is written past the longest length and moved back.
  #writeAnyString(value: string): this {
    const at = this.#end + 5;
    const size = writeUtf8(value, this.#bytes, at);
    this.writeVarInt(size);
    this.#bytes.copyWithin(this.#end, at, at + size);
    this.#end += size;
    return this;
  }

  #copy(at: number, length: number): Uint8Array {
    if (this.#capacity > 0) return this.#bytes.slice(at, at + length);
    // Wrapped bytes may be a Node `Buffer`, whose `slice` does not copy.
    return new Uint8Array(this.#bytes.subarray(at, at + length));
  }

  #take(size: number): number {
    const at = this.#start;
    if (size > this.#end - at) throw this.#endedEarly(size);
    this.#start = at + size;
    return at;
  }

  #endedEarly(size: number): Error {
    return malformed(`The bytes end early: ${size} more needed, ${this.readableBytes} left`);
  }

  #takeWide(): DataView {
    const at = this.#take(8);
    const bytes = this.#bytes;
    const view = wide;
    view.setInt32(0, intAt(bytes, at));
    view.setInt32(4, intAt(bytes, at + 4));
    return view;
  }

  #put(byte: number): this {
    const at = this.#append(1);
    this.#bytes[at] = byte;
    return this;
  }

  #append(size: number): number {
    this.#reserve(size);
    const at = this.#end;
    this.#end = at + size;
    return at;
  }

  #reserve(size: number): void {
    if (this.#end + size > this.#capacity) this.#grow(size);
  }

  #grow(size: number): void {
    const bytes = new Uint8Array(Math.max(256, this.#end * 2, this.#end + size));
    bytes.set(this.#bytes.subarray(0, this.#end));
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
    this.#capacity = bytes.length;
    this.#viewsByLength = undefined;
  }
}

function tooLong(text: string, maxLength: number): string {
  return `A string has ${text.length} characters, but the limit is ${maxLength}`;
}
