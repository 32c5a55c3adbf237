import type { Person } from '@twillmc/access-lists/internal';
import { MAX_TEXT_LENGTH, NIL_UUID, normalizeUuid } from '@twillmc/access-lists/internal';
import { Difficulty, GameMode } from '@twillmc/game';
import { z } from 'zod';
import { TYPE_NAMES } from '../endpoints/describe.js';

function named<Schema extends z.ZodType>(id: string, schema: Schema): Schema {
  TYPE_NAMES.add(schema, { id });
  return schema;
}

function createTypes() {
  const text = z.string().max(MAX_TEXT_LENGTH);
  const player = named(
    'player',
    z
      .object({ id: z.guid().optional(), name: text.optional() })
      .refine(({ id = NIL_UUID, name }) => id !== NIL_UUID || name, 'A player needs an id or a name'),
  );
  const message = named(
    'message',
    z.object({ literal: text.optional(), translatable: text.optional(), translatableParams: z.array(text).optional() }),
  );
  const ban = {
    reason: text.optional(),
    source: text.optional(),
    expires: z.iso.datetime({ offset: true }).optional(),
  };
  const version = named('version', z.object({ name: z.string(), protocol: z.int32() }));
  return {
    player,
    players: z.array(player),
    operator: named(
      'operator',
      z.object({
        player,
        permissionLevel: z.int().min(0).max(4).optional(),
        bypassesPlayerLimit: z.boolean().optional(),
      }),
    ),
    userBan: named('user_ban', z.object({ player, ...ban })),
    ipBan: named('ip_ban', z.object({ ip: text, ...ban })),
    incomingIpBan: named('incoming_ip_ban', z.object({ ip: text.optional(), player: player.optional(), ...ban })),
    kickPlayer: named('kick_player', z.object({ player, message: message.optional() })),
    systemMessage: named(
      'system_message',
      z.object({ message, overlay: z.boolean(), receivingPlayers: z.array(player).optional() }),
    ),
    serverState: named(
      'server_state',
      z.object({ started: z.boolean(), players: z.array(player).optional(), version }),
    ),
    untypedGameRule: named(
      'untyped_game_rule',
      z.object({ key: text, value: z.union([z.boolean(), z.int32(), text]) }),
    ),
    typedGameRule: named(
      'typed_game_rule',
      z.object({ key: z.string(), type: z.enum(['boolean', 'integer']), value: z.union([z.boolean(), z.int32()]) }),
    ),
    difficulty: named('difficulty', z.enum(Difficulty.VALUES)),
    gameType: named('game_type', z.enum(GameMode.VALUES)),
  };
}

/** The schemas of the protocol's own types. */
export const Types: ReturnType<typeof createTypes> = /* @__PURE__ */ createTypes();

/** A player on the wire. */
export type WirePlayer = z.output<typeof Types.player>;

/** Whom a client means. */
export function personOf({ id, name }: WirePlayer): Person {
  return { uuid: normalizeUuid(id), name: name || undefined };
}

/** Clients insist on both fields, so one that is not known is nil or empty, which `personOf` reads as absent. */
export function toWire({ uuid = NIL_UUID, name = '' }: Person): WirePlayer {
  return { id: uuid, name };
}
