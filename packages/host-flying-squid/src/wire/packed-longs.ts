/** The number of bits that tell `count` values apart. */
export function bitsFor(count: number): number {
  return 32 - Math.clz32(count - 1);
}

/** Values of `bits` bits each in big-endian longs, the first in the lowest bits. None spans two longs. */
export function packLongs(values: ArrayLike<number>, bits: number): Buffer {
  const perLong = Math.floor(64 / bits);
  const longs = Buffer.allocUnsafe(Math.ceil(values.length / perLong) * 8);
  for (let at = 0, index = 0; at < longs.length; at += 8) {
    let high = 0;
    let low = 0;
    for (let shift = 0; shift + bits <= 64 && index < values.length; shift += bits) {
      const value = values[index++] as number;
      if (shift >= 32) high |= value << (shift - 32);
      else low |= value << shift;
      if (shift < 32 && shift + bits > 32) high |= value >>> (32 - shift);
    }
    longs.writeInt32BE(high, at);
    longs.writeInt32BE(low, at + 4);
  }
  return longs;
}
