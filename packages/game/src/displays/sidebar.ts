import { TwillError } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { PlayerDisplays } from './player-displays.js';
import { MAX_SIDEBAR_LINES } from './shown.js';

/**
 * The box at the right of one player's screen. Each mod has its own; the player sees that of the last to begin.
 *
 * @example
 * Sidebar.show(player, 'Bank', [`Coins: ${coins}`]);
 */
export const Sidebar = {
  /**
   * Shows or changes your mod's sidebar, until they leave or the mod is unloaded. Only lines that differ are sent.
   *
   * @throws `LIMIT_EXCEEDED` for more than 15 lines.
   */
  show(player: ServerPlayerEntity, title: string | Text, lines: readonly (string | Text)[]): void {
    if (lines.length > MAX_SIDEBAR_LINES)
      throw new TwillError('LIMIT_EXCEEDED', `A sidebar has at most ${MAX_SIDEBAR_LINES} lines, not ${lines.length}`);
    PlayerDisplays.of(player)?.sidebar.set({ title: Text.of(title), lines: lines.map((line) => Text.of(line)) });
  },
  /** Takes your mod's sidebar away. */
  hide(player: ServerPlayerEntity): void {
    PlayerDisplays.of(player)?.sidebar.clear();
  },
} as const;
