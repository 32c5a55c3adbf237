import type { Socket } from 'node:net';
import type { Transform } from 'node:stream';
import type { Client } from 'minecraft-protocol';

/** The fields of a packet. minecraft-protocol has no types for them. */
export type Fields = Record<string, unknown>;

/** The parts of a minecraft-protocol client that this package reaches into. */
export interface ClientInternals {
  state: string;
  readonly socket: Socket | undefined;
  readonly serializer: Transform;
  readonly splitter: Transform & { readonly buffer: Uint8Array };
  readonly decompressor: Transform | null;
  write(name: string, fields: Fields): void;
  writeRaw(packet: Uint8Array): void;
  emit(name: string, ...args: unknown[]): boolean;
  setCompressionThreshold(threshold: number): void;
}

/** A client with the parts that its types leave out. */
export function internalsOf(client: Client): ClientInternals {
  return client as unknown as ClientInternals;
}

/** Gets each packet that arrives before any listener does. They get it when `deliver` is called, which may be later or never. */
export function interceptPackets(
  client: Client,
  intercept: (name: string, fields: Fields, deliver: () => void) => void,
): void {
  // Not a mixin: it is never undone, and the library emits four events for each packet.
  const internals = internalsOf(client);
  const { emit } = internals;
  const interceptOne = (name: string, fields: Fields, metadata: unknown): boolean => {
    intercept(name, fields, () => emit.call(internals, name, fields, metadata));
    return true;
  };
  internals.emit = (name, ...args) =>
    args.length === 2 && (args[1] as { name?: unknown } | undefined)?.name === name
      ? interceptOne(name, args[0] as Fields, args[1])
      : emit.call(internals, name, ...args);
}

/** Gets each packet that is written. What `rewrite` gives is sent in its place, and for `undefined` nothing is. */
export function rewritePackets(client: Client, rewrite: (name: string, fields: Fields) => Fields | undefined): void {
  const internals = internalsOf(client);
  const { write } = internals;
  internals.write = (name, fields = {}) => {
    const rewritten = rewrite(name, fields);
    if (rewritten) write.call(internals, name, rewritten);
  };
}

/** Keeps the frames that arrive from being parsed, until the function that this gives is called. */
export function holdFrames(client: Client): () => void {
  const { splitter } = internalsOf(client);
  const { push } = splitter;
  const held: unknown[] = [];
  splitter.push = (frame) => held.push(frame) > 0;
  return () => {
    splitter.push = push;
    for (const frame of held) splitter.push(frame);
  };
}

/** A Node buffer over the same bytes, which is what the library's serializer takes. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
