/** Up to this length a loop is quicker than a call to the platform's text encoder or decoder. */
export const SHORT_TEXT = 48;

const LONE_SURROGATE = /\p{Surrogate}/gu;
const encoder = /* @__PURE__ */ new TextEncoder();
// A leading U+FEFF is part of the string.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads short ASCII text. Returns `undefined` for anything else. */
export function readShortAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > SHORT_TEXT) return undefined;
  let text = '';
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const a = bytes[at] as number;
    const b = bytes[at + 1] as number;
    const c = bytes[at + 2] as number;
    const d = bytes[at + 3] as number;
    if ((a | b | c | d) > 0x7f) return undefined;
    text += String.fromCharCode(a, b, c, d);
  }
  for (; at < end; at++) {
    const code = bytes[at] as number;
    if (code > 0x7f) return undefined;
    text += String.fromCharCode(code);
  }
  return text;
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
