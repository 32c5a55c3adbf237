import type minecraftData from 'minecraft-data';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { isCommandTree } from './command-tree.js';
import { namesIn } from './id-names.js';
import type { Layout, LayoutField, LayoutOptions, Read } from './layout.js';
import { LayoutReader, type LibraryReaders } from './layout-reader.js';
import { codecMismatch, type ModValue, missingCodec } from './mod-values.js';
import { PacketCursor, type ReadMode } from './packet-cursor.js';
import { SALVAGE } from './salvage.js';

interface Protocol {
  readonly types: Record<string, Layout>;
  readonly play: { readonly toClient: { readonly types: Record<string, Layout> } };
}

/** One try at a packet. */
interface Attempt {
  readonly cursor: PacketCursor;
  /** Absent if the bytes did not fit. */
  readonly fields?: Fields;
  readonly error?: unknown;
}

function reportMissing(content: ServerContent, value: ModValue): void {
  content.reportOnce(`${value.kind.noun} ${value.id}`, missingCodec(value));
}

/** Whether an attempt ended where it should: at the packet's end, or at a value that can really be a mod's. */
function fitsPacket({ fields, cursor: { unreadable, left, content } }: Attempt): boolean {
  if (!fields) return false;
  if (!unreadable) return left === 0;
  // If the server has named every entry of that registry, a bare number was misread.
  return typeof unreadable.id !== 'number' || content.idsOf(unreadable.kind.registry) === undefined;
}

/** One kind of play packet. */
export interface PacketType {
  readonly name: string;
  /** Twill's reader of its body, if mods' values can stand in it. */
  readonly read: Read | undefined;
  /** The library's reader of its body, unless a user has given it a layout without a name. */
  readonly readByLibrary: LibraryReaders[string] | undefined;
}

/** Reads the play packets of one version in which mods' values can stand. */
export class PlayPackets {
  /** All play packets, by id. */
  readonly types: PacketType[] = [];
  readonly #layouts: LayoutReader;

  constructor(data: minecraftData.IndexedData, library: LibraryReaders) {
    const { types, play } = data.protocol as Protocol;
    const [nameField, bodyField] = (play.toClient.types.packet as Layout)[1] as LayoutField[];
    this.#layouts = new LayoutReader({ ...play.toClient.types, ...types }, library);
    const bodies = ((bodyField as LayoutField).type[1] as LayoutOptions).fields;
    for (const [id, name] of namesIn(((nameField as LayoutField).type[1] as LayoutOptions).mappings)) {
      const body = bodies[name];
      const read = name in SALVAGE && typeof body === 'string' ? this.#layouts.named(body) : undefined;
      this.types[id] = { name, read, readByLibrary: typeof body === 'string' ? library[body] : undefined };
    }
  }

  /**
   * The fields of a packet whose body begins at `at`, as far as they can be known. It reports what it lacks, and gives
   * `undefined` if that leaves nothing of use. Throws if the bytes make no sense.
   */
  read({ name, read }: PacketType, bytes: Buffer, at: number, content: ServerContent): Fields | undefined {
    const attempt = (mode: ReadMode): Attempt => {
      const cursor = new PacketCursor(bytes, at, content, mode);
      try {
        return { cursor, fields: read?.(cursor, undefined) as Fields };
      } catch (error) {
        return { cursor, error };
      }
    };

    let result = attempt('bare arguments');
    const lastAssumed = result.cursor.assumed.at(-1);
    if (lastAssumed) {
      // Wrongly assumed properties give an invalid tree. Reading fails right after that type, so it is the last assumed.
      if (fitsPacket(result) && isCommandTree(result.fields as Fields)) return result.fields;
      reportMissing(content, lastAssumed);
      result = attempt('codecs');
    }
    const { decoded } = result.cursor;
    const isMismatch = decoded.length > 0 && !fitsPacket(result);
    if (isMismatch) {
      const problem = codecMismatch(decoded, name);
      content.reportOnce(`codec ${decoded.at(-1)?.id}`, problem);
      result = attempt('no codecs');
    }

    const { cursor, fields, error } = result;
    if (!fields) throw error;
    if (!cursor.unreadable) {
      // Bytes to spare are harmless after a last field, but among many stacks they mean that some were misread.
      if (cursor.left > 0 && name === 'window_items' && content.isModded) throw new Error('Bytes are left over');
      return fields;
    }
    if (!lastAssumed && !isMismatch) reportMissing(content, cursor.unreadable);
    return SALVAGE[name]?.(fields, cursor, this.#layouts) ? fields : undefined;
  }
}
