import { Inflate, inflateSync } from 'fflate';

/** Inflated bytes. `length` is how many came out before inflating stopped, which can be more than `bytes` holds. */
interface Inflated {
  readonly bytes: Uint8Array;
  readonly length: number;
}

// Deflate expands about 1000 times at most, so one step cannot overshoot by more than 16 MiB.
const STEP = 16 * 1024;
const LEAST_ZLIB_CHUNK = 64;

/** Inflates in one call, and gives up on more than `size` bytes. */
function inflateAtOnce(data: Uint8Array, size: number): Uint8Array | undefined {
  // Not an import, so that the same file runs in browsers.
  const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');
  try {
    if (!zlib) return data.length <= STEP ? inflateSync(data, { out: new Uint8Array(size + 1) }) : undefined;
    const options = { maxOutputLength: size + 1, chunkSize: Math.max(LEAST_ZLIB_CHUNK, size + 1) };
    const bytes = zlib.inflateRawSync(data, options);
    // A small Buffer is a part of a pool, which a caller must not be able to reach or transfer.
    return new Uint8Array(bytes);
  } catch {
    return undefined;
  }
}

function inflateInSteps(data: Uint8Array, size: number): Inflated {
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

/** Inflates raw deflate data that should give `size` bytes, and stops as soon as it has given more. */
export function inflateUpTo(data: Uint8Array, size: number): Inflated {
  const bytes = inflateAtOnce(data, size);
  // Only the slow way can tell how damaged data differs, and keep what it has.
  return bytes?.length === size ? { bytes, length: size } : inflateInSteps(data, size);
}
