import type { Socket } from 'node:net';
import type { Transform } from 'node:stream';
import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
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
  // The patch lasts as long as the client, whichever mod's code caused the connection.
  Scope.detached(() =>
    Mixin.of(internalsOf(client)).wrap('emit', (original, name, ...args) => {
      if ((args[1] as { name?: unknown } | undefined)?.name !== name) return original(name, ...args);
      intercept(name, args[0] as Fields, () => original(name, ...args));
      return true;
    }),
  );
}

/** A Node buffer over the same bytes, which is what the library's serializer takes. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
