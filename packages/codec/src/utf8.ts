/** Up to this length a loop is quicker than a call to the platform's text encoder or decoder. */
export const SHORT_TEXT = 48;

const LONE_SURROGATE = /\p{Surrogate}/gu;
const encoder = /* @__PURE__ */ new TextEncoder();
// A leading U+FEFF is part of the string.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

// One array for each length, so that a short string is made by a single call and with no garbage.
const unitsByLength: number[][] = [];

function readShortAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length > SHORT_TEXT) return undefined;
  unitsByLength[length] ??= Array.from({ length }, () => 0);
  const units = unitsByLength[length];
  for (let i = 0; i < length; i++) {
    const code = bytes[start + i] as number;
    if (code > 0x7f) return undefined;
    units[i] = code;
  }
  return String.fromCharCode.apply(null, units);
}

/** Copies `text` to `bytes`, which has room for it. Returns false, part of the way, if it is not ASCII. */
export function writeAscii(text: string, bytes: Uint8Array, start: number): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return false;
    bytes[start + i] = code;
  }
  return true;
}

/** Reads UTF-8. As in Java, an invalid sequence becomes U+FFFD. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  return readShortAscii(bytes, start, end) ?? decoder.decode(bytes.subarray(start, end));
}

/** Writes UTF-8 and returns its length, at most 3 bytes for each unit. As in Java, a lone surrogate becomes `?`. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  return encoder.encodeInto(text.replace(LONE_SURROGATE, '?'), bytes.subarray(start)).written;
}
