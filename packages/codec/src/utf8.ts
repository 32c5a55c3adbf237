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

/** Copies `text` to `view`, which has room for it. Returns false if it is not ASCII, and what it wrote is useless. */
export function writeAscii(text: string, view: DataView, start: number): boolean {
  const { length } = text;
  let seen = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    seen |= a | b | c | d;
    view.setInt32(start + i, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    seen |= code;
    view.setUint8(start + i, code);
  }
  return seen <= 0x7f;
}

/** Reads UTF-8. As in Java, an invalid sequence becomes U+FFFD. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  return readShortAscii(bytes, start, end) ?? decoder.decode(bytes.subarray(start, end));
}

/** Writes UTF-8 and returns its length, at most 3 bytes for each unit. As in Java, a lone surrogate becomes `?`. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  return encoder.encodeInto(text.replace(LONE_SURROGATE, '?'), bytes.subarray(start)).written;
}
