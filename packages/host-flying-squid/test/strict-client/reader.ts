// The strict client imports nothing of Twill's or of the libraries that the server writes with. It only takes names
// and field lists from minecraft-data.

/** Something that the game's client would refuse, or would silently get wrong. */
export class Complaint extends Error {}

export function complain(message: string): never {
  throw new Complaint(message);
}

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) complain(message);
}

const MAX_NBT_DEPTH = 512;
const MAX_NBT_BYTES = 2_097_152;
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Reads the bytes of one packet. NBT comes out as plain values, since the game's codecs take any type of number. */
export class Reader {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  get left() {
    return this.bytes.length - this.at;
  }

  take(length: number) {
    if (length < 0 || length > this.left) complain(`${length} bytes are needed, and ${this.left} are left`);
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  u8() {
    if (this.left < 1) complain('a byte is missing');
    return this.bytes[this.at++];
  }

  varint() {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    return complain('a VarInt has over 5 bytes');
  }

  varlong() {
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.u8();
      value |= BigInt(byte & 0x7f) << shift;
      if (byte < 0x80) return BigInt.asIntN(64, value);
    }
    return complain('a VarLong has over 10 bytes');
  }

  string(maxLength = 32_767) {
    const bytes = this.take(this.varint());
    let text: string;
    try {
      text = utf8.decode(bytes);
    } catch {
      return complain('a string is not UTF-8');
    }
    demand(text.length <= maxLength, `a string has ${text.length} characters, and may have ${maxLength}`);
    return text;
  }

  /** A tag with its type and no name, or `undefined` for the end tag. */
  nbt() {
    const start = this.at;
    const type = this.u8();
    const value = type === 0 ? undefined : this.#tag(type, 0);
    demand(this.at - start <= MAX_NBT_BYTES, 'NBT has over 2 MiB');
    return value;
  }

  #javaString() {
    const bytes = this.take(this.take(2).readUInt16BE());
    let text = '';
    for (let i = 0; i < bytes.length; ) {
      const lead = bytes[i++];
      const following = lead < 0x80 ? 0 : lead >> 5 === 0b110 ? 1 : lead >> 4 === 0b1110 ? 2 : -1;
      if (following < 0) complain('an NBT string is not modified UTF-8');
      let unit = following === 0 ? lead : lead & (0x3f >> following);
      for (let n = 0; n < following; n++) {
        if (bytes[i] >> 6 !== 0b10) complain('an NBT string is not modified UTF-8');
        unit = (unit << 6) | (bytes[i++] & 0x3f);
      }
      text += String.fromCharCode(unit);
    }
    return text;
  }

  #numbers(width: number, read: (bytes: Buffer, at: number) => unknown) {
    const bytes = this.take(this.take(4).readInt32BE() * width);
    return Array.from({ length: bytes.length / width }, (_, i) => read(bytes, i * width));
  }

  #tag(type: number, depth: number) {
    demand(depth <= MAX_NBT_DEPTH, 'NBT is nested too deeply');
    switch (type) {
      case 1:
        return this.take(1).readInt8();
      case 2:
        return this.take(2).readInt16BE();
      case 3:
        return this.take(4).readInt32BE();
      case 4:
        return this.take(8).readBigInt64BE();
      case 5:
        return this.take(4).readFloatBE();
      case 6:
        return this.take(8).readDoubleBE();
      case 7:
        return this.#numbers(1, (bytes, at) => bytes.readInt8(at));
      case 8:
        return this.#javaString();
      case 9:
        return this.#list(depth);
      case 10:
        return this.#compound(depth);
      case 11:
        return this.#numbers(4, (bytes, at) => bytes.readInt32BE(at));
      case 12:
        return this.#numbers(8, (bytes, at) => bytes.readBigInt64BE(at));
      default:
        return complain(`there is no NBT type ${type}`);
    }
  }

  #list(depth: number) {
    const type = this.u8();
    const length = this.take(4).readInt32BE();
    demand(length >= 0 && length <= this.left, `an NBT list cannot have ${length} elements`);
    // Elements of mixed types travel in compounds, under the empty name.
    const unwrap = (tag) => (type === 10 && '' in tag ? tag[''] : tag);
    return Array.from({ length }, () => unwrap(this.#tag(type, depth + 1)));
  }

  #compound(depth: number) {
    const entries = [];
    for (let type = this.u8(); type !== 0; type = this.u8()) {
      entries.push([this.#javaString(), this.#tag(type, depth + 1)]);
    }
    return Object.fromEntries(entries);
  }
}

export function isCompound(tag: unknown) {
  return typeof tag === 'object' && tag !== null && !Array.isArray(tag);
}

export function isNumber(tag: unknown) {
  return typeof tag === 'number' || typeof tag === 'bigint';
}

export function checkIdentifier(id: unknown, what: string) {
  demand(typeof id === 'string' && /^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(id), `${what} "${id}" is no identifier`);
}

export function checkIndex(id: number, size: number, what: string) {
  if (!(id >= 0 && id < size)) complain(`there is no ${what} ${id}: the client has ${size}`);
}
