import { TwillError } from '@twillmc/core';
import type { Inventory, ServerPlayerEntity } from '@twillmc/game';
import type { MenuCloseReason } from './menu-options.js';
import type { MenuView } from './menu-view.js';

/** The engine's side of one player's menus. */
export interface MenuHost {
  /** What lies in the input slots of the open menu, by slot. It is saved with the player. */
  readonly inputs: Inventory;
  /** The menu that they lie in, until they go back to the player. */
  readonly inputsOwner: MenuView | undefined;
  /** Shows a menu in place of what is open. Returns `false` if the player cannot be shown one now. */
  showMenu(view: MenuView): boolean;
  /** Closes a menu, if it is the one that is showing. */
  closeMenu(view: MenuView, reason: MenuCloseReason): void;
}

const hosts = new WeakMap<ServerPlayerEntity, MenuHost>();

/** Lets a player be shown menus. */
export function setMenuHost(player: ServerPlayerEntity, host: MenuHost): void {
  hosts.set(player, host);
}

/** Throws `UNSUPPORTED` for a player whose server has no screens. */
export function menuHostOf(player: ServerPlayerEntity): MenuHost {
  const host = hosts.get(player);
  if (host) return host;
  throw new TwillError(
    'UNSUPPORTED',
    `A menu needs a server's player, on a host with screens. ${player?.name} is none`,
  );
}
