import { type NbtElement, PacketCodecs } from '@twillmc/codec';
import { Scope } from '@twillmc/core';
import type { MinecraftClient, ServerPlayerEntity } from '@twillmc/game';
import {
  ClientPlayConnectionEvents,
  ClientPlayNetworking,
  type PayloadType,
  PayloadTypeRegistry,
  ServerPlayNetworking,
} from '@twillmc/networking';
import type { Variable } from './variable.js';

/** One variable as a client is told of it. The client need not know the server's schema. */
export interface SyncedValue {
  readonly name: string;
  readonly type: string;
  readonly array: boolean;
  /** None for null. */
  readonly value?: NbtElement;
}

const MAX_VARIABLES = 16_384;

let payload: PayloadType<SyncedValue, 'play', 'S2C'> | undefined;
const valuesByClient = new WeakMap<MinecraftClient, Map<string, SyncedValue>>();

// A payload for each variable, because one attachment for all would be limited to 16 kB, and resent at every change.
function payloadType(): PayloadType<SyncedValue, 'play', 'S2C'> {
  const { BOOL, UNLIMITED_NBT_ELEMENT, object, optional, string } = PacketCodecs;
  payload ??= Scope.detached(() =>
    PayloadTypeRegistry.playS2C().register(
      'twill:player_data',
      object({ name: string(128), type: string(128), array: BOOL, value: optional(UNLIMITED_NBT_ELEMENT) }),
    ),
  );
  return payload;
}

/** Encodes a value, and returns the function that sends it to its owner. Throws `PAYLOAD_TOO_LARGE` above 1 MiB. */
export function prepareSync(
  player: ServerPlayerEntity,
  { name, type, array }: Variable,
  value: NbtElement | undefined,
): () => void {
  const packet = ServerPlayNetworking.createS2CPacket(payloadType(), { name, type: type.name, array, value });
  return () => {
    if (ServerPlayNetworking.canSend(player, packet.type)) ServerPlayNetworking.getSender(player).sendPacket(packet);
  };
}

/** Makes clients keep what they are told. */
export function receiveValues(): void {
  ClientPlayConnectionEvents.INIT.register((_, client) => valuesByClient.set(client, new Map()));
  ClientPlayNetworking.registerGlobalReceiver(payloadType(), (synced, { client }) => {
    const values = valuesByClient.get(client) ?? new Map();
    valuesByClient.set(client, values);
    if (values.size < MAX_VARIABLES || values.has(synced.name)) values.set(synced.name, synced);
  });
}

/** What a client was last told of a variable. */
export function syncedValue(client: MinecraftClient, name: string): SyncedValue | undefined {
  return valuesByClient.get(client)?.get(name);
}
