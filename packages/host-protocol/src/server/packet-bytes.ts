import type { Transform } from 'node:stream';
import { decodePacket, encodePacket, Nbt, PacketCodecs } from '@twillmc/codec';
import type { Client } from 'minecraft-protocol';

// Two faults of minecraft-protocol make a game client disconnect, and both are fixed here:
// - It writes the strings of NBT as standard UTF-8, where the game has Java's modified UTF-8. They differ for emoji.
// - It skips the zero byte before an inline sound, trim or instrument, so whatever was in memory goes out.

type ReadString = (bytes: Buffer, offset: number) => { value: string; size: number };

/** The library's compiled protocol. All connections of a process share it, so a change to it must not last. */
interface Protocol {
  readonly sizeOfCtx: { shortString(text: string): number };
  readonly writeCtx: { shortString(text: string, bytes: Buffer, offset: number): number };
  readonly readCtx: { shortString: ReadString };
  sizeOf(packet: object, type: 'packet'): number;
  write(packet: object, bytes: Buffer, offset: number, type: 'packet'): number;
}

interface Streams {
  readonly serializer: Transform & { readonly proto: Protocol; createPacketBuffer(packet: object): Buffer };
  readonly deserializer: { readonly proto: Protocol; parsePacketBuffer(bytes: Buffer): unknown };
}

const STRING_TAG = 8;
const DIFFERS_IN_JAVA = /[\0\ud800-\udfff]/;

/** A string in Java's modified UTF-8, after its length. */
function javaBytes(text: string): Uint8Array {
  return encodePacket(PacketCodecs.NBT_ELEMENT, Nbt.string(text)).subarray(1);
}

function encode(protocol: Protocol, packet: object): Buffer {
  const { sizeOfCtx, writeCtx } = protocol;
  const sizeOf = sizeOfCtx.shortString;
  const write = writeCtx.shortString;
  sizeOfCtx.shortString = (text) => (DIFFERS_IN_JAVA.test(text) ? javaBytes(text).length : sizeOf(text));
  writeCtx.shortString = (text, bytes, offset) => {
    if (!DIFFERS_IN_JAVA.test(text)) return write(text, bytes, offset);
    const java = javaBytes(text);
    bytes.set(java, offset);
    return offset + java.length;
  };
  try {
    const bytes = Buffer.allocUnsafe(protocol.sizeOf(packet, 'packet')).fill(0);
    protocol.write(packet, bytes, 0, 'packet');
    return bytes;
  } finally {
    sizeOfCtx.shortString = sizeOf;
    writeCtx.shortString = write;
  }
}

/** Reads either form, since bots write the standard one. */
function readingJava(read: ReadString): ReadString {
  return (bytes, offset) => {
    const standard = read(bytes, offset);
    if (!standard.value.includes('\ufffd')) return standard;
    try {
      const tag = Buffer.concat([Buffer.of(STRING_TAG), bytes.subarray(offset, offset + standard.size)]);
      return { value: decodePacket(PacketCodecs.NBT_ELEMENT, tag).value as string, size: standard.size };
    } catch {
      return standard;
    }
  };
}

/** Has a server's connection write and read NBT's strings as the game does, in each of its states. */
export function useGameEncoding(client: Client): void {
  const patchStreams = (): void => {
    const { serializer, deserializer } = client as unknown as Streams;
    serializer.createPacketBuffer = (packet) => encode(serializer.proto, packet);
    const parse = deserializer.parsePacketBuffer.bind(deserializer);
    const { readCtx } = deserializer.proto;
    const standard = readCtx.shortString;
    const java = readingJava(standard);
    deserializer.parsePacketBuffer = (bytes) => {
      readCtx.shortString = java;
      try {
        return parse(bytes);
      } finally {
        readCtx.shortString = standard;
      }
    };
  };
  patchStreams();
  client.prependListener('state', patchStreams);
}
