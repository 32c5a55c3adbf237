import { TwillError } from '../errors.js';
import { lineFinder } from './line-finder.js';

function detectEncoding(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  const isUtf32BigEndian = a === 0 && b === 0 && (c || d);
  const isUtf32LittleEndian = a && c === 0 && d === 0;
  if (isUtf32BigEndian || isUtf32LittleEndian) return 'utf-32';
  // Without a byte-order mark, the zero half of an ASCII first character gives UTF-16 away.
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return 'utf-8';
}

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Line ends stay as they are.
 *
 * @param file - The file's name, for the error message.
 * @throws `INVALID_ENCODING` for any other encoding, because a guess could misread it.
 * @example
 * import { readFile } from 'node:fs/promises';
 * const rules = decodeText(await readFile('rules.txt'), 'rules.txt');
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-32') throw new TwillError('INVALID_ENCODING', `${file} is UTF-32 text. Save it as UTF-8`);
  try {
    // Tools that add a mark without looking leave two.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch (cause) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lineFinder(lossy)(lossy.indexOf('\uFFFD'));
    const message = `${file} is not valid ${encoding.toUpperCase()} text at line ${line}. Save it as UTF-8`;
    throw new TwillError('INVALID_ENCODING', message, { cause });
  }
}

/** The bytes of `text` in the encoding, and with the byte-order marks, that {@link decodeText} found in `original`. */
export function encodeLike(text: string, original: Uint8Array): Uint8Array {
  const encoding = detectEncoding(original);
  const marks = /^\uFEFF*/.exec(new TextDecoder(encoding, { ignoreBOM: true }).decode(original))?.[0] ?? '';
  const marked = marks + text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let i = 0; i < marked.length; i++) view.setUint16(i * 2, marked.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
