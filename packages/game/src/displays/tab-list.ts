import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { PlayerDisplays } from './player-displays.js';

/** The texts around the list of players. `\n` begins a new line. */
export interface TabListOptions {
  readonly header?: string | Text;
  readonly footer?: string | Text;
}

/**
 * The list of players that the tab key shows. Each mod has its own texts; those of the last to begin are shown. They
 * last until the player leaves or the mod is unloaded.
 *
 * @example
 * TabList.show(player, { header: 'Harbour', footer: `${player.server.players.length} online` });
 */
export const TabList = {
  /**
   * Shows one player a header and a footer, or changes them.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  show(player: ServerPlayerEntity, { header, footer }: TabListOptions): void {
    PlayerDisplays.of(player)?.tabList.set({ header: Text.of(header), footer: Text.of(footer) });
  },
  /**
   * Takes your mod's header and footer away.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  hide(player: ServerPlayerEntity): void {
    PlayerDisplays.of(player)?.tabList.clear();
  },
  /**
   * Changes what a player is called in everybody's list. `undefined` takes your mod's name for them away.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   * @example
   * TabList.setName(player, text`<gray>${player.name} (away)`);
   */
  setName(player: ServerPlayerEntity, name: string | Text | null | undefined): void {
    const listName = PlayerDisplays.of(player)?.listName;
    if (name === undefined || name === null) listName?.clear();
    else listName?.set(Text.of(name));
  },
} as const;
