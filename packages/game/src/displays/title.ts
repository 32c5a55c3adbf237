import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { checkInteger } from '../hosting/checks.js';
import { PlayerDisplays } from './player-displays.js';
import { ACTION_BAR_TICKS, TITLE_TIMES } from './shown.js';

/** How a title is shown. */
export interface TitleOptions {
  readonly subtitle?: string | Text;
  /** In ticks. Default: 10. */
  readonly fadeIn?: number;
  /** In ticks. Default: 70. */
  readonly stay?: number;
  /** In ticks. Default: 20. */
  readonly fadeOut?: number;
}

/**
 * Large text in the middle of a player's screen.
 *
 * @example
 * Title.show(player, 'The Old Mine', { subtitle: 'Mind your head', stay: 40 });
 */
export const Title = {
  /**
   * Shows a title in place of any other, until it fades or its mod is unloaded.
   *
   * @param title - Pass `''` to show only a subtitle.
   * @throws `INVALID_ARGUMENT` for a time that is negative or not a whole number of ticks.
   * @throws `UNSUPPORTED` on a host without displays.
   */
  show(player: ServerPlayerEntity, title: string | Text, options: TitleOptions = {}): void {
    const { subtitle, fadeIn = TITLE_TIMES.fadeIn, stay = TITLE_TIMES.stay, fadeOut = TITLE_TIMES.fadeOut } = options;
    for (const ticks of [fadeIn, stay, fadeOut]) checkInteger(ticks, "A title's time in ticks");
    const displays = PlayerDisplays.of(player);
    const shownSubtitle = subtitle === undefined ? undefined : Text.of(subtitle);
    displays?.receiver.setTitle({ title: Text.of(title), subtitle: shownSubtitle, fadeIn, stay, fadeOut });
    displays?.showFading('title', fadeIn + stay + fadeOut, () => displays.receiver.setTitle(undefined));
  },
  /**
   * Takes away the title that is showing, whoever showed it.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  hide(player: ServerPlayerEntity): void {
    PlayerDisplays.of(player)?.receiver.setTitle(undefined);
  },
} as const;

/**
 * The line above a player's hotbar.
 *
 * @example
 * ActionBar.show(player, text`<red>This land is claimed`);
 */
export const ActionBar = {
  /**
   * Shows a text for three seconds, or until its mod is unloaded.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  show(player: ServerPlayerEntity, text: string | Text): void {
    const displays = PlayerDisplays.of(player);
    displays?.player.sendMessage(text, true);
    displays?.showFading('action bar', ACTION_BAR_TICKS, () => displays.player.sendMessage('', true));
  },
} as const;
