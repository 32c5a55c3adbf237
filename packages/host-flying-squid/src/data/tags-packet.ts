import type { Identifier } from '@twillmc/core';
import { Tags } from '@twillmc/data-packs';
import { dataOf, gameId } from '@twillmc/data-packs/internal';
import type { MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import type { SquidPlayer } from '../game/squid-player.js';
import { library } from '../squid/library.js';
import { namesOf, type TagsPacket } from '../wire/tags.js';

/** Stands for the tags of every server that has no packs of its own, which are all the same. */
const BUILT_IN = {};
const packets = new WeakMap<object, TagsPacket>();
/** The tags that each server first had. A player who joins after a reload may have been configured before it. */
const firstTags = new WeakMap<MinecraftServer, Tags>();

function makePacket(tags: Tags): TagsPacket {
  const groups = (library().loginTags as TagsPacket).tags.map((group) => {
    const registry = group.tagType.slice('minecraft:'.length);
    const names = namesOf(registry);
    if (!names) return group;
    const rawIds = new Map(names.map((name, rawId) => [gameId(name), rawId]));
    const entriesOf = (ids: Iterable<Identifier>): number[] => [...ids].flatMap((id) => rawIds.get(id) ?? []);
    return {
      ...group,
      tags: [...tags.getAll(registry)].map(([tagName, ids]) => ({ tagName, entries: entriesOf(ids) })),
    };
  });
  return { tags: groups };
}

/**
 * A server's tags, without what an unmodified client has no number for. A client takes from them what can be climbed
 * or swum in, and how fast a tool digs.
 */
export function tagsPacket(server: MinecraftServer): TagsPacket {
  const { tags, packs } = dataOf(server);
  if (!firstTags.has(server)) firstTags.set(server, tags);
  const key = packs.every(({ builtIn }) => builtIn) ? BUILT_IN : tags;
  const packet = packets.get(key) ?? makePacket(tags);
  packets.set(key, packet);
  return packet;
}

/** Sends the tags to a player in the game, unless their configuration has had the same. */
export function sendTags(player: ServerPlayerEntity, joined: boolean): void {
  const { server } = player;
  if (!joined || firstTags.get(server) !== Tags.of(server))
    (player as SquidPlayer).client.write('tags', tagsPacket(server));
}
