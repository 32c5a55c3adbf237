import { TwillError } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { PlayerDisplays } from './player-displays.js';
import { MAX_SIDEBAR_LINES } from './shown.js';

/**
 * The box at the right of one player's screen. Each mod has its own, and the player sees that of the mod which began to
 * show one last.
 *
 * @example
 * Sidebar.show(player, 'Bank', ['Coins: 12', 'Debt: 0']);
 */
export const Sidebar = {
  /**
   * Shows or changes your mod's sidebar, until they leave or the mod is unloaded. Only lines that differ are sent.
   *
   * @param lines - Up to 15, from the top down.
   * @throws `LIMIT_EXCEEDED` for more than 15 lines.
   * @throws `UNSUPPORTED` on a host without displays.
   */
  show(player: ServerPlayerEntity, title: string | Text, lines: readonly (string | Text)[]): void {
    if (lines.length > MAX_SIDEBAR_LINES)
      throw new TwillError('LIMIT_EXCEEDED', `A sidebar has at most ${MAX_SIDEBAR_LINES} lines, not ${lines.length}`);
    PlayerDisplays.of(player)?.sidebar.set({ title: Text.of(title), lines: lines.map((line) => Text.of(line)) });
  },
  /**
   * Hides your mod's sidebar. Another mod's then shows, if there is one.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  hide(player: ServerPlayerEntity): void {
    PlayerDisplays.of(player)?.sidebar.clear();
  },
} as const;
