import { messageOf, TwillError } from '@twillmc/core';
import { damaged, LIMITS, tooLarge } from './limits.js';

const MEBIBYTES = LIMITS.bytes / 2 ** 20;

/** Whether the bytes start as gzip does. */
export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Throws `STRUCTURE_TOO_LARGE` for a number of bytes past the limit. */
export function checkLength(length: number): void {
  if (length > LIMITS.bytes) throw tooLarge(`it has more than ${MEBIBYTES} MiB of data`);
}

/** Inflates with the platform's own code, which also tests the checksum. It stops as soon as it is past the limit. */
export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const file = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const pieces: Uint8Array[] = [];
  let length = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      length += next.value.length;
      if (length > LIMITS.bytes) await reader.cancel();
      checkLength(length);
      pieces.push(next.value);
    }
  } catch (error) {
    if (error instanceof TwillError) throw error;
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw damaged(`its gzip data is cut short or corrupt (${messageOf(cause)})`, error);
  }
  const whole = new Uint8Array(length);
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    length -= piece.length;
    whole.set(piece, length);
  }
  return whole;
}
