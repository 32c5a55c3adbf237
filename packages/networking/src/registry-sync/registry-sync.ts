import { PacketCodec } from '@twillmc/codec';
import { EventFactory, type Identifier, type Registration, type Registry, Scope, TwillError } from '@twillmc/core';
import type { MinecraftClient } from '@twillmc/game';
import { ClientConfigurationNetworking, ClientPlayNetworking } from '../client/client-networking.js';
import { registriesByConnection, type SyncedRegistries, serverIdsOf } from './remote-registries.js';

/** The registries that this process syncs, by id. */
export const ownRegistries: Map<Identifier, { registry: Registry<unknown>; optional: boolean }> =
  /* @__PURE__ */ new Map();

/**
 * Fabric's registry sync: a server tells each joining client the raw ids of its registries.
 *
 * @example
 * export const SPELLS = new Registry<{ cost: number }>('magic:spell');
 * RegistrySync.register(SPELLS);
 * export const CAST = PayloadTypeRegistry.playC2S().register('magic:cast', RegistrySync.packetCodec(SPELLS));
 */
export const RegistrySync = {
  /**
   * A client got its server's registries.
   *
   * @example
   * RegistrySync.RECEIVED.register((client, registries) => console.log([...registries.keys()]));
   */
  RECEIVED: /* @__PURE__ */ EventFactory.create<[client: MinecraftClient, registries: SyncedRegistries]>({
    name: 'RegistrySync.RECEIVED',
  }),

  /**
   * Has servers send a registry, and clients refuse a server whose registry has an entry that theirs lacks.
   * From 1.21.4, a client without Fabric is turned away unless the registry is `optional`.
   *
   * @throws `DUPLICATE_ID` if a registry with this id is already synced.
   */
  register<T>(registry: Registry<T>, { optional = false }: { readonly optional?: boolean } = {}): Registration {
    if (ownRegistries.has(registry.id))
      throw new TwillError('DUPLICATE_ID', `The registry ${registry.id} is already synced`);
    ownRegistries.set(registry.id, { registry: registry as Registry<unknown>, optional });
    return Scope.track('synced registry', registry.id, () => ownRegistries.delete(registry.id));
  },

  /** Every registry that a client's server sent, known here or not. Empty for a server that sent none. */
  getRegistries(client: MinecraftClient): SyncedRegistries {
    const handler = ClientConfigurationNetworking.getHandler(client) ?? ClientPlayNetworking.getHandler(client);
    return (handler && registriesByConnection.get(handler.connection)) ?? new Map();
  },

  /**
   * A codec that sends an entry as its raw id on the server, which a client translates to its own entry. Encoding a
   * value that the server's registry lacks throws `INVALID_VALUE`.
   */
  packetCodec<T>(registry: Registry<T>): PacketCodec<T> {
    return PacketCodec.of<T>(
      (buf, value) => {
        const remote = serverIdsOf(registry.id);
        const rawId = remote ? remote.rawIds.get(registry.getId(value) as Identifier) : registry.getRawId(value);
        if (rawId === undefined) throw new TwillError('INVALID_VALUE', `The server's ${registry.id} has no such entry`);
        buf.writeVarInt(rawId);
      },
      (buf) => {
        const rawId = buf.readVarInt();
        const remote = serverIdsOf(registry.id);
        const value = registry.get(remote ? (remote.ids.get(rawId) ?? -1) : rawId);
        if (value === undefined) throw new TwillError('MALFORMED_PACKET', `${registry.id} has no raw id ${rawId}`);
        return value;
      },
    );
  },
};
