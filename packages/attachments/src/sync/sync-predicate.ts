import type { ServerPlayerEntity } from '@twillmc/game';

/**
 * Whether `player` gets the value attached to `target`. It is asked only of players who can see the target.
 * If its answer can change, call `AttachmentSync.refresh` when it does.
 */
export type AttachmentSyncPredicate = (target: object, player: ServerPlayerEntity) => boolean;

const all: AttachmentSyncPredicate = () => true;
const targetOnly: AttachmentSyncPredicate = (target, player) => target === player;
const allButTarget: AttachmentSyncPredicate = (target, player) => target !== player;

/** Whether it is one of the three whose answer never changes. */
export function isPreset(predicate: AttachmentSyncPredicate): boolean {
  return predicate === all || predicate === targetOnly || predicate === allButTarget;
}

/**
 * The usual choices of who receives a synced value.
 *
 * @example
 * AttachmentRegistry.builder<number>()
 *   .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.targetOnly())
 *   .buildAndRegister('magic:mana');
 */
export const AttachmentSyncPredicate = {
  /** Every player who can see the target. */
  all: (): AttachmentSyncPredicate => all,
  /** The target itself, if it is a player. */
  targetOnly: (): AttachmentSyncPredicate => targetOnly,
  /** Every player who can see the target, except the target itself. */
  allButTarget: (): AttachmentSyncPredicate => allButTarget,
};
