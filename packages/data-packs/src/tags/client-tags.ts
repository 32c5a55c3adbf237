import { PacketCodecs } from '@twillmc/codec';
import { type Event, EventFactory, type Identifier, type Registration, Scope } from '@twillmc/core';
import type { MinecraftClient, ServerPlayerEntity } from '@twillmc/game';
import { ClientPlayNetworking, type PayloadType, PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';
import { type TagGroup, Tags } from './tags.js';

const CHANNEL = 'twill:tags';
const SYNCED_REGISTRIES = ['item', 'block', 'fluid', 'entity_type'];
const MAX_BYTES = 32 * 2 ** 20;
const NO_TAGS: TagGroup = /* @__PURE__ */ new Map();

/** One registry's tags. Each id is sent once, and a tag lists positions in `ids`. */
interface SentGroup {
  readonly registry: string;
  readonly ids: Identifier[];
  readonly tags: { readonly id: Identifier; readonly entries: number[] }[];
}

function registerType(): PayloadType<SentGroup[], 'play', 'S2C'> {
  const { IDENTIFIER, STRING, VAR_INT, list, object } = PacketCodecs;
  const group = object({
    registry: STRING,
    ids: list(IDENTIFIER),
    tags: list(object({ id: IDENTIFIER, entries: list(VAR_INT) })),
  });
  return PayloadTypeRegistry.playS2C().registerLarge(CHANNEL, list(group), MAX_BYTES);
}

let type: ReturnType<typeof registerType> | undefined;

function payloadType(): ReturnType<typeof registerType> {
  type ??= Scope.detached(registerType);
  return type;
}

function toSent(registry: string, group: TagGroup): SentGroup {
  const ids = [...new Set([...group.values()].flatMap((entries) => [...entries]))];
  const positions = new Map(ids.map((id, position) => [id, position]));
  const tags = [...group].map(([id, entries]) => ({
    id,
    entries: [...entries].map((entry) => positions.get(entry) as number),
  }));
  return { registry, ids, tags };
}

function fromSent({ ids, tags }: SentGroup): TagGroup {
  return new Map(tags.map(({ id, entries }) => [id, new Set(entries.flatMap((position) => ids[position] ?? []))]));
}

/** Sends the tags by name, with mods' own items and blocks, to a player whose client has asked for them. */
export function sendTagsByName(player: ServerPlayerEntity): void {
  if (!ServerPlayNetworking.canSend(player, CHANNEL)) return;
  const tags = Tags.of(player.server);
  ServerPlayNetworking.send(
    player,
    payloadType(),
    SYNCED_REGISTRIES.map((registry) => toSent(registry, tags.getAll(registry))),
  );
}

const received = /* @__PURE__ */ new WeakMap<MinecraftClient, Tags>();
const LOADED: Event<(client: MinecraftClient, tags: Tags) => void> = /* @__PURE__ */ EventFactory.create({
  name: 'ClientTags.LOADED',
});
let requests = 0;
let receiver: Registration | false = false;

function startReceiving(): Registration | false {
  return ClientPlayNetworking.registerGlobalReceiver(payloadType(), (sent, { client }) => {
    const groups = new Map(sent.map((group) => [group.registry, fromSent(group)]));
    const tags = new Tags((registry) => groups.get(registry) ?? NO_TAGS);
    received.set(client, tags);
    LOADED.invoker()(client, tags);
  });
}

/**
 * A Twill server's tags of items, blocks, fluids and entity types, for client mods.
 *
 * @example
 * ClientTags.request();
 * ClientTags.LOADED.register((_, tags) => console.log(tags.getEntries(ConventionalBlockTags.ORES)));
 */
export const ClientTags = {
  /** Has servers send their tags as a client joins, and after each reload. Call it in a `client` entrypoint. */
  request(): Registration {
    if (requests === 0) receiver = Scope.detached(startReceiving);
    requests++;
    return Scope.track('request', CHANNEL, () => {
      requests--;
      if (requests === 0 && receiver) receiver.dispose();
    });
  },

  /**
   * The tags that a client has last been sent. Until then every tag is empty.
   *
   * @example
   * const isOre = ClientTags.of(client).isIn(state, ConventionalBlockTags.ORES);
   */
  of(client: MinecraftClient): Tags {
    return received.get(client) ?? new Tags(() => NO_TAGS);
  },

  /** A client has been sent tags. */
  LOADED,
} as const;
