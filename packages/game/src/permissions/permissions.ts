import { TwillError } from '@twillmc/core';
import type { ServerCommandSource } from '../commands/command-source.js';
import { sourceOfPlayer } from '../commands/text-source.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { MinecraftServer } from '../minecraft-server.js';
import {
  OFFLINE_PERMISSION_LEVEL,
  OfflineOptionRequestEvent,
  OfflinePermissionCheckEvent,
  type OfflinePlayer,
  OptionRequestEvent,
  PermissionCheckEvent,
  type PermissionValue,
} from './permission-events.js';

type Subject = ServerCommandSource | ServerPlayerEntity;

function sourceOf(subject: Subject): ServerCommandSource {
  return 'sendFeedback' in subject ? subject : sourceOfPlayer(subject);
}

/** Returns `node` if it can name a permission, and throws `INVALID_ARGUMENT` otherwise. */
export function checkNode(node: string): string {
  if (typeof node === 'string' && /^\S+$/.test(node)) return node;
  throw new TwillError('INVALID_ARGUMENT', `A permission is named like "homes.set", not ${JSON.stringify(node)}`);
}

function decide(value: PermissionValue, fallback: boolean | number, level: number): boolean {
  if (value !== 'default') return value === 'true';
  return typeof fallback === 'number' ? level >= fallback : fallback;
}

function toOfflinePlayer(server: MinecraftServer, player: OfflinePlayer | string): OfflinePlayer {
  const given: OfflinePlayer = typeof player === 'string' ? { uuid: player } : player;
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(given.uuid))
    throw new TwillError('INVALID_ARGUMENT', `${JSON.stringify(given.uuid)} is not a uuid with dashes`);
  const uuid = given.uuid.toLowerCase();
  return { uuid, name: given.name ?? server.getPlayer(uuid)?.name };
}

/**
 * Asks the providers what a player or a command's source may do. A `fallback` decides when none has an answer: it is
 * the result, or the permission level to reach. Without one the result is `false`, even for an operator.
 *
 * @example
 * if (Permissions.check(player, 'demo.fly', 2)) player.setAllowFlying(true);
 */
export const Permissions = {
  /**
   * Whether a player, or the source of a command, has a permission.
   *
   * @param node - The permission's name, such as `homes.set`.
   * @param fallback - Decides if no provider has an answer: the result, or the permission level to reach. Default:
   *   `false`.
   * @throws `INVALID_ARGUMENT` if `node` is empty or has a space.
   * @example
   * const mayBypass = Permissions.check(player, 'claims.bypass', 4);
   */
  check(subject: Subject, node: string, fallback: boolean | number = false): boolean {
    return decide(Permissions.getPermissionValue(subject, node), fallback, subject.permissionLevel);
  },

  /**
   * The same check as a function, such as for a command's `requires`.
   *
   * @param fallback - Decides if no provider has an answer: the result, or the permission level to reach. Default:
   *   `false`.
   * @throws `INVALID_ARGUMENT` if `node` is empty or has a space.
   * @example
   * const staff = server.players.filter(Permissions.require('demo.staff', 2));
   */
  require(node: string, fallback: boolean | number = false): (subject: Subject) => boolean {
    checkNode(node);
    return (subject) => Permissions.check(subject, node, fallback);
  },

  /**
   * What the providers answer, before any fallback.
   *
   * @throws `INVALID_ARGUMENT` if `node` is empty or has a space.
   * @example
   * const isDenied = Permissions.getPermissionValue(player, 'homes.set') === 'false';
   */
  getPermissionValue(subject: Subject, node: string): PermissionValue {
    return PermissionCheckEvent.EVENT.invoker()(sourceOf(subject), checkNode(node));
  },

  /**
   * Whether a player who need not be in the game has a permission.
   *
   * @param player - A uuid with dashes, or better a profile: with its name, what is granted by name counts too.
   * @param fallback - Decides if no provider has an answer: the result, or the permission level to reach. Default:
   *   `false`.
   * @throws `INVALID_ARGUMENT` for a malformed uuid or node.
   * @example
   * declare const owner: GameProfile;
   * const keepsClaims = await Permissions.checkOffline(server, owner, 'claims.keep');
   */
  async checkOffline(
    server: MinecraftServer,
    player: OfflinePlayer | string,
    node: string,
    fallback: boolean | number = false,
  ): Promise<boolean> {
    const who = toOfflinePlayer(server, player);
    const value = await OfflinePermissionCheckEvent.EVENT.invoker()(server, who, checkNode(node));
    const level = server.getPlayer(who.uuid)?.permissionLevel ?? OFFLINE_PERMISSION_LEVEL.invoker()(server, who);
    return decide(value, fallback, level ?? 0);
  },
};

/**
 * Asks the providers for a string that goes with a player, such as a prefix or a number of homes.
 *
 * @example
 * const limit = Number(Options.get(player, 'homes.limit') ?? 3);
 */
export const Options = {
  /** Their value for `key`, if a provider has one. */
  get(subject: Subject, key: string): string | undefined {
    return OptionRequestEvent.EVENT.invoker()(sourceOf(subject), key);
  },

  /**
   * The same for a player who need not be in the game.
   *
   * @param player - A uuid with dashes, or better a profile: with its name, what is set by name counts too.
   * @throws `INVALID_ARGUMENT` for a malformed uuid.
   * @example
   * const prefix = await Options.getOffline(server, '8667ba71-b85a-4004-af54-457a9734eed7', 'prefix');
   */
  async getOffline(server: MinecraftServer, player: OfflinePlayer | string, key: string): Promise<string | undefined> {
    return OfflineOptionRequestEvent.EVENT.invoker()(server, toOfflinePlayer(server, player), key);
  },
};
