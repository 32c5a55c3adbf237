import type { Text } from '@twillmc/text';

function hasKeyPrefix(text: Text | undefined, prefix: string): boolean {
  return text?.content.type === 'translatable' && text.content.key.startsWith(prefix);
}

/**
 * Whether a message is the game's notice that a player has joined or left. The sandbox's client does not show those.
 */
export function isJoinOrLeave(text: Text | undefined): boolean {
  return hasKeyPrefix(text, 'multiplayer.player.');
}

/** Whether a message is the game's notice of a join, a leave or a death. A test's `messages` leaves those out. */
export function isGameNotice(text: Text | undefined): boolean {
  return isJoinOrLeave(text) || hasKeyPrefix(text, 'death.attack.');
}
