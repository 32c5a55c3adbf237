import type { Transform } from 'node:stream';
import { messageOf } from '@twillmc/core';
import type { Client } from 'minecraft-protocol';
import { type Fields, internalsOf } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import type { LibraryReaders } from './layout-reader.js';
import { type PacketType, PlayPackets } from './play-packets.js';

/** A packet as the library's deserializer gives it. */
interface ParsedPacket {
  readonly data: { readonly name: string; readonly params: Fields };
  readonly metadata: { readonly size: number };
  readonly buffer: Buffer;
  readonly fullBuffer: Buffer;
}

/** The library's deserializer. It makes a new one for each phase. */
interface Deserializer extends Transform {
  readonly proto: { readonly readCtx: LibraryReaders };
  parsePacketBuffer(bytes: Buffer): ParsedPacket | undefined;
}

// The library compiles one protocol for each version, and all its clients share it.
const byProtocol = new WeakMap<object, PlayPackets>();

function deserializerOf(client: Client): Deserializer {
  return (client as unknown as { deserializer: Deserializer }).deserializer;
}

/** The library's own readers for a client's current phase. */
export function libraryReadersOf(client: Client): LibraryReaders {
  return deserializerOf(client).proto.readCtx;
}

function guardPlay(deserializer: Deserializer, content: () => ServerContent): void {
  const { proto } = deserializer;
  const packets = byProtocol.get(proto) ?? new PlayPackets(content().data, proto.readCtx);
  byProtocol.set(proto, packets);
  const parseByLibrary = deserializer.parsePacketBuffer.bind(deserializer);

  // An id has one byte or two. This lookup is quicker than the library's, which makes up for the time that Twill adds.
  const typeOf = (bytes: Buffer): PacketType | undefined => {
    const low = bytes[0] ?? 0;
    return packets.types[low < 0x80 ? low : (low & 0x7f) + 0x80 * (bytes[1] ?? 0)];
  };

  deserializer.parsePacketBuffer = (bytes) => {
    const type = typeOf(bytes);
    if (!type?.readByLibrary) return parseByLibrary(bytes);
    const { name } = type;
    const at = (bytes[0] as number) < 0x80 ? 1 : 2;
    if (type.read) {
      const params = packets.read(type, bytes, at, content());
      return params && { data: { name, params }, metadata: { size: bytes.length }, buffer: bytes, fullBuffer: bytes };
    }
    const body = type.readByLibrary(bytes, at);
    const size = at + body.size;
    const buffer = size === bytes.length ? bytes : bytes.subarray(0, size);
    return { data: { name, params: body.value as Fields }, metadata: { size }, buffer, fullBuffer: bytes };
  };

  // After one error the library's stream reads nothing more, though the socket stays open.
  deserializer._transform = (bytes: Buffer, _encoding, done) => {
    let packet: ParsedPacket | undefined;
    try {
      packet = deserializer.parsePacketBuffer(bytes);
    } catch (error) {
      const name = typeOf(bytes)?.name ?? 'unknown';
      const advice = 'A mod may have changed its layout, or minecraft-data has it wrong';
      const message = `A ${name} packet cannot be read, and such packets are skipped: ${messageOf(error)}. ${advice}`;
      content().reportOnce(`packet ${name}`, { code: 'UNREADABLE_PACKET', message });
    }
    if (packet) deserializer.push(packet);
    done();
  };
}

/** Has a client read the play packets of a modded server as far as they can be read, and never stop reading. */
export function guardReading(client: Client, content: () => ServerContent): void {
  client.on('state', () => {
    if (internalsOf(client).state === 'play') guardPlay(deserializerOf(client), content);
  });
}
