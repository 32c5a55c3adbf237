import { encodePacket, PacketCodecs } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';

/** An `OwoNetChannel`: the Java class names of its records, in the order in which the mod registers them. */
export interface OwoChannel {
  /** Those that clients send, such as `com.example.gems.Cast`. */
  readonly serverbound?: readonly string[];
  /** Those that the server sends. */
  readonly clientbound?: readonly string[];
}

/** What owo-lib on a 1.20.1 server compares at the login. Each is described from the mod's source, or is a known hash. */
export interface OwoHandshake {
  /** The required channels. */
  readonly channels?: Readonly<Record<Identifier, OwoChannel | number>>;
  /** The particle controllers, each with the number of its particle systems. */
  readonly particleControllers?: Readonly<Record<Identifier, { readonly systems: number } | number>>;
}

/** owo-lib's login query. */
export const OWO_HANDSHAKE: Identifier = 'owo:handshake';

function javaHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) | 0;
  return hash;
}

/** What the records of a channel add to its hash. They count from 1 towards the server, and from -1 towards a client. */
function sumOfRecords({ serverbound = [], clientbound = [] }: OwoChannel): number {
  const sum = (names: readonly string[], sign: number): number =>
    names.reduce((total, name, index) => total + sign * (index + 1) * 31 + javaHash(name), 0);
  return sum(serverbound, 1) + sum(clientbound, -1);
}

function hashesOf<T extends object>(
  services: Readonly<Record<Identifier, T | number>> = {},
  sumOf: (service: T) => number,
): Map<Identifier, number> {
  const hashes = new Map<Identifier, number>();
  for (const [name, service] of Object.entries(services)) {
    const id = Identifier.parse(name);
    const idHash = 31 * javaHash(Identifier.namespace(id)) + javaHash(Identifier.path(id));
    const hash = service instanceof Object ? 31 * idHash + sumOf(service) : service;
    if (!Number.isInteger(hash)) throw new TwillError('INVALID_ARGUMENT', `owo: ${id} is neither described nor a hash`);
    hashes.set(id, hash | 0);
  }
  return hashes;
}

/** The answer to owo-lib's query. An empty one passes where nothing is required, and elsewhere the kick lists what is. */
export function owoAnswer({ channels, particleControllers }: OwoHandshake = {}): Uint8Array {
  const hashes = PacketCodecs.map(PacketCodecs.IDENTIFIER, PacketCodecs.VAR_INT);
  return encodePacket(PacketCodecs.tuple(hashes, hashes, hashes), [
    hashesOf(channels, sumOfRecords),
    hashesOf(particleControllers, ({ systems }) => (systems * (systems - 1)) / 2),
    new Map(),
  ]);
}
