import { messageOf, TwillError } from '@twillmc/core';
import { inflateUpTo } from './inflate.js';
import { checkEntryCount, checkSize, LIMITS } from './limits.js';
import type { PackFiles } from './pack-files.js';

interface Entry {
  flags: number;
  method: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_ENTRY = 0x04034b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const OTHER_ARCHIVES = { 'Rar!': 'RAR', '7z¼¯': '7z', '\u001f\u008b\u0008': 'gzip' };

const readUint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function findDirectory(view: DataView): { count: number; offset: number } | undefined {
  const last = view.byteLength - 22;
  for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
    if (view.getUint32(at, true) !== END) continue;
    if (at < 20 || view.getUint32(at - 20, true) !== END_LOCATOR_64) {
      return { count: view.getUint16(at + 10, true), offset: view.getUint32(at + 16, true) };
    }
    const end = readUint64(view, at - 12);
    return { count: readUint64(view, end + 32), offset: readUint64(view, end + 48) };
  }
  return undefined;
}

function applyZip64(view: DataView, start: number, end: number, entry: Entry): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const widened = (['size', 'packedSize', 'offset'] as const).filter((field) => entry[field] === SEE_ZIP64);
    for (const [index, field] of widened.entries()) entry[field] = readUint64(view, at + 4 + 8 * index);
  }
}

function readDirectory(bytes: Uint8Array, view: DataView, name: string): Map<string, Entry> {
  const directory = findDirectory(view);
  if (!directory) {
    const start = String.fromCharCode(...bytes.subarray(0, 4));
    const other = Object.entries(OTHER_ARCHIVES).find(([magic]) => start.startsWith(magic))?.[1];
    let cause = 'is not a zip or jar file';
    if (start.startsWith('PK')) cause = 'is cut short: download or copy it again';
    if (/^\s*<[!h?]/i.test(start)) cause += ': it is a web page. Check its address';
    throw new TwillError('INVALID_ZIP', `${name} ${other ? `is a ${other} archive: pack it as a zip` : cause}`);
  }
  checkEntryCount(name, directory.count);
  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  const isEntry = (at: number): boolean => view.getUint32(at, true) === DIRECTORY_ENTRY;
  // The count can be too low: some tools let it wrap round at 65,536.
  for (let index = 0, at = directory.offset; index < directory.count || isEntry(at); index++) {
    if (!isEntry(at)) throw new RangeError('not a directory entry');
    checkEntryCount(name, index + 1);
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const entry = {
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    applyZip64(view, nameEnd, extraEnd, entry);
    // Windows PowerShell writes backslashes, and `tar -a` starts with "./".
    let path = decoder.decode(bytes.subarray(at + 46, nameEnd));
    if (path.includes('\\')) path = path.replaceAll('\\', '/');
    if (path.startsWith('./')) path = path.slice(2);
    const isLink = view.getUint32(at + 38, true) >>> 28 === 0xa;
    if (path !== '' && !path.endsWith('/') && !isLink) entries.set(path, entry);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}

function unpack(bytes: Uint8Array, view: DataView, { flags, method, size, packedSize, offset }: Entry): Uint8Array {
  if (flags & 1) throw new Error('it needs a password');
  if (method !== STORED && method !== DEFLATED) throw new Error(`it uses compression method ${method}, not deflate`);
  if (offset + 30 > bytes.length || view.getUint32(offset, true) !== LOCAL_ENTRY) throw new Error('it is damaged');
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + packedSize);
  const result = method === STORED ? { bytes: packed, length: packed.length } : inflateUpTo(packed, size);
  if (result.length !== size) throw new Error(`its content does not have the declared ${size} bytes`);
  return result.bytes;
}

/**
 * The files of a zip or jar. Only its directory is read now; an entry is inflated each time it is asked for.
 *
 * fflate's own reader (0.8) walks the whole directory for every entry, and fails this package's tests: it loses the files
 * beyond a count that has wrapped round, and gives bytes without an error for an entry with a password or a wrong size.
 */
export function zipFiles(bytes: Uint8Array, name: string): PackFiles {
  checkSize(name, bytes.length, LIMITS.archiveBytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let entries: Map<string, Entry>;
  try {
    entries = readDirectory(bytes, view, name);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new TwillError('INVALID_ZIP', `${name} is damaged: its list of files cannot be read`, { cause });
  }
  return {
    paths: [...entries.keys()],
    read(path) {
      const entry = entries.get(path) as Entry;
      checkSize(`${path} in ${name}`, entry.size, LIMITS.fileBytes);
      try {
        return unpack(bytes, view, entry);
      } catch (cause) {
        throw new TwillError('INVALID_ZIP', `Cannot unpack ${path} from ${name}: ${messageOf(cause)}`, { cause });
      }
    },
  };
}
