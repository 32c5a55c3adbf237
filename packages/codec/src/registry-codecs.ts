import { type Identifier, type Registry, TwillError } from '@twillmc/core';
import { expected, failure, malformed, show } from './failure.js';
import { checkCodec, createCodec, type PacketCodec } from './packet-codec.js';

/** What the codecs need of a `Registry`. A table of a peer's raw ids can stand in for one. */
export type RawIds<T> = Pick<Registry<T>, 'id' | 'getRawId'> & { get(rawId: number): T | undefined };

function checkRegistry(registry: RawIds<unknown>): void {
  if (typeof registry?.get !== 'function' || typeof registry.getRawId !== 'function') {
    throw new TwillError('INVALID_ARGUMENT', `Expected a Registry, got ${show(registry)}`);
  }
}

function entryAt<T>(registry: RawIds<T>, rawId: number): T {
  const value = registry.get(rawId);
  if (value === undefined) throw malformed(`${registry.id} has no entry with the raw id ${rawId}`);
  return value;
}

/**
 * A registered value, as a VarInt of its raw id. Both ends must agree on the raw ids; `RegistrySync.packetCodec`
 * translates them where they may not.
 *
 * @throws `INVALID_ARGUMENT` if `registry` is not a registry.
 * @example
 * const SPELLS = new Registry<{ cost: number }>('magic:spell');
 * const SPELL = PacketCodecs.registryValue(SPELLS);
 */
export function registryValue<T>(registry: RawIds<T>): PacketCodec<T> {
  checkRegistry(registry);
  return createCodec(
    (buf, value) => {
      const rawId = registry.getRawId(value);
      if (rawId === undefined) throw expected(`an entry of ${registry.id}`, value);
      buf.writeVarInt(rawId);
    },
    (buf) => entryAt(registry, buf.readVarInt()),
  );
}

/**
 * A registered value as its raw id plus 1, or any other as 0 and then `inline`.
 *
 * @param inline - The codec of a value that is not registered.
 * @throws `INVALID_ARGUMENT` if `registry` is not a registry, or `inline` is not a packet codec.
 * @example
 * const SPELLS = new Registry<{ cost: number }>('magic:spell');
 * const SPELL = PacketCodecs.registryEntry(SPELLS, PacketCodecs.object({ cost: PacketCodecs.VAR_INT }));
 */
export function registryEntry<T>(registry: RawIds<T>, inline: PacketCodec<T>): PacketCodec<T> {
  checkRegistry(registry);
  checkCodec(inline, 'The inline codec');
  return createCodec(
    (buf, value) => {
      const rawId = registry.getRawId(value);
      buf.writeVarInt(rawId === undefined ? 0 : rawId + 1);
      if (rawId === undefined) inline.encode(buf, value);
    },
    (buf) => {
      const stored = buf.readVarInt();
      return stored === 0 ? inline.decode(buf) : entryAt(registry, stored - 1);
    },
  );
}

/**
 * An array of registered values, or the identifier of a tag that stands for them.
 *
 * @throws `INVALID_ARGUMENT` if `registry` is not a registry.
 */
export function registryEntryList<T>(registry: RawIds<T>): PacketCodec<T[] | Identifier> {
  const entry = registryValue(registry);
  return createCodec(
    (buf, value) => {
      if (!Array.isArray(value)) {
        buf.writeVarInt(0).writeIdentifier(value);
        return;
      }
      buf.writeVarInt(value.length + 1);
      for (const [index, element] of value.entries()) {
        try {
          entry.encode(buf, element);
        } catch (error) {
          throw failure('INVALID_VALUE', error, index);
        }
      }
    },
    (buf) => {
      const count = buf.readVarInt() - 1;
      if (count === -1) return buf.readIdentifier();
      if (count < 0 || count > buf.readableBytes) {
        throw malformed(`A list of ${registry.id} declares ${count} entries in ${buf.readableBytes} bytes`);
      }
      return Array.from({ length: count }, () => entry.decode(buf));
    },
  );
}
