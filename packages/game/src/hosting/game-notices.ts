import type { Text } from '@twillmc/text';

/** Whether a message is the game's own notice that a player has joined, left or died. A test's messages leave those out. */
export function isGameNotice(text: Text | undefined): boolean {
  return text?.content.type === 'translatable' && /^(multiplayer\.player|death\.attack)\./.test(text.content.key);
}
