import { Inflate } from 'fflate';

// Deflate expands about 1000 times at most, so one step cannot overshoot by more than 16 MiB.
const STEP = 16 * 1024;

/**
 * Inflates raw deflate data that should give `size` bytes, and stops as soon as it has given more.
 * `length` is how many bytes came out until then.
 */
export function inflateUpTo(data: Uint8Array, size: number): { bytes: Uint8Array; length: number } {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length < size) bytes.set(chunk.subarray(0, size - length), length);
    length += chunk.length;
  });
  for (let at = 0; at < data.length && length <= size; at += STEP) {
    stream.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  }
  return { bytes, length };
}
