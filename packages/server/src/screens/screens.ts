import type { BlockPos } from '@twillmc/core';
import type { Inventory } from '@twillmc/game';
import type { MenuCloseReason } from '@twillmc/menus';
import { MAX_TEXT_LENGTH, type MenuHost, type MenuView, setMenuHost } from '@twillmc/menus/internal';
import { stripIllegalCharacters } from '../actions/chat.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { ContainerScreenHandler } from './container-screen.js';
import { CRAFTING_TABLE, CraftingScreenHandler } from './crafting/crafting-screen.js';
import { ENDER_CHEST, EnderChestScreenHandler } from './ender-chest-screen.js';
import { Furnace } from './furnace/furnace.js';
import { FurnaceScreenHandler } from './furnace/furnace-screen.js';
import { MenuScreenHandler } from './menu-screen.js';
import { PlayerScreenHandler } from './player-screen.js';
import type { OpenedScreenHandler, ScreenHandler } from './screen-handler.js';
import { giveBack, inputSlotsOf, returnWhatFits } from './screen-items.js';
import { type ClientGuess, ScreenSync } from './screen-sync.js';

const MAX_SCREEN_ID = 100;
const ANVIL_RESULT = 2;

function screenOfBlock(player: ManagedPlayer, pos: BlockPos): OpenedScreenHandler | undefined {
  const blockEntity = player.world.getBlockEntity(pos);
  if (blockEntity?.inventory instanceof Furnace)
    return new FurnaceScreenHandler(player, blockEntity, blockEntity.inventory);
  if (blockEntity?.inventory) return new ContainerScreenHandler(player, blockEntity);
  const state = player.world.getBlockState(pos);
  if (state.isOf(ENDER_CHEST)) return new EnderChestScreenHandler(player, pos);
  return state.isOf(CRAFTING_TABLE) ? new CraftingScreenHandler(player, pos) : undefined;
}

/** Which screen a player has open. */
export class Screens implements MenuHost {
  /** The screen of their own inventory, which is there when no other is open. */
  readonly own: ScreenHandler;
  readonly inputs: Inventory;
  inputsOwner: MenuView | undefined;
  readonly #player: ManagedPlayer;
  readonly #sync: ScreenSync;
  #opened: OpenedScreenHandler | undefined;
  #lastId = 0;
  /** Set while a menu's `onClose` must not open another, and once the player is leaving. */
  #refusing = false;
  /** Whether they may have been saved with items in a screen. */
  #isNew = true;

  constructor(player: ManagedPlayer) {
    this.#player = player;
    this.#sync = new ScreenSync(player);
    this.inputs = inputSlotsOf(player);
    this.own = new PlayerScreenHandler(player);
    setMenuHost(player, this);
  }

  /** The screen that is showing. One that can no longer be used is closed first. */
  current(): ScreenHandler {
    const opened = this.#opened;
    if (opened && !opened.canUse() && opened === this.#opened) this.close(true);
    return this.#opened ?? this.own;
  }

  /** Shows the screen of a block, if it has one. Returns whether it has. */
  openAt(pos: BlockPos): boolean {
    const screen = screenOfBlock(this.#player, pos);
    if (screen) this.#show(screen);
    return screen !== undefined;
  }

  showMenu(view: MenuView): boolean {
    const screen = new MenuScreenHandler(this.#player, view);
    this.#show(screen);
    return this.#opened === screen;
  }

  closeMenu(view: MenuView, reason: MenuCloseReason): void {
    if (this.#opened instanceof MenuScreenHandler && this.#opened.view === view) this.#close(reason, true);
  }

  /** Closes what is open, and gives back the cursor and what lies in grids. With `tell`, the client is told to. */
  close(tell: boolean): void {
    this.#close('forced', tell);
  }

  /** The client has closed a screen. That it did so just as the server opened the next one does not close that one. */
  closedByClient(id: number): void {
    const screen = this.current();
    if (id !== screen.id) return;
    const opened = this.#opened;
    const refused = opened instanceof MenuScreenHandler && !opened.view.canClose();
    if (opened !== this.#opened) return;
    if (refused) opened.remoteTitle = undefined;
    // A new title that crossed the client's closing has opened the screen there again.
    else this.#close('player', opened?.reopened === true);
    this.sync();
  }

  /** The player has typed in an anvil's text field. */
  enterText(typed: string): void {
    const screen = this.current();
    if (!(screen instanceof MenuScreenHandler) || screen.type !== 'anvil') return;
    this.#player.noteAction();
    const text = stripIllegalCharacters(typed);
    if (text.length <= MAX_TEXT_LENGTH) screen.view.enterText(text);
    // The client has worked out a result and a cost of its own.
    screen.remote[ANVIL_RESULT] = undefined;
    screen.remoteProperties = [];
    this.sync();
  }

  /** The client has a new player object, which knows nothing. */
  reset(): void {
    if (this.#opened) this.close(false);
    this.#sync.remoteSelection = undefined;
    this.resendAll();
  }

  /** The player is about to leave the game. */
  leave(): void {
    this.#refusing = true;
    this.#end('forced');
    this.inputsOwner = undefined;
    returnWhatFits(this.#player);
  }

  /** The client has chosen a hotbar slot. */
  select(slot: number): void {
    this.#player.inventory.selectedSlot = slot;
    this.#sync.remoteSelection = slot;
  }

  /** Takes note of what the client believes after a click, which the server has `counted` or ignored. */
  noteGuess(screen: ScreenHandler, guess: ClientGuess, counted: boolean): void {
    this.#sync.noteGuess(screen, guess, counted);
  }

  /** Has a slot of the player's own screen sent at the next `sync`, because the client may have it wrong. */
  resendSlot(slot: number): void {
    this.own.remote[slot] = undefined;
  }

  /** Has the whole screen sent at the next `sync`, because the client may have any of it wrong. */
  resendAll(): void {
    this.#sync.resendAll();
  }

  /** Sends what differs from what the client has. */
  sync(): void {
    // Only once they are in the world can what does not fit be dropped.
    if (this.#isNew && this.#player.chunk && this.#player.alive && !this.#opened) this.#returnScreenItems();
    const screen = this.current();
    if (screen instanceof MenuScreenHandler) screen.view.update();
    this.#sync.send(this.#opened ?? this.own, this.own);
  }

  #show(screen: OpenedScreenHandler): void {
    const canSee = (): boolean => !this.#refusing && this.#player.alive && !this.#player.removed;
    if (!canSee()) return;
    // The client is not told to close, which would put its mouse back in the middle.
    const replaced = this.#opened;
    this.#close('replaced', false);
    if (canSee()) {
      this.#lastId = (this.#lastId % MAX_SCREEN_ID) + 1;
      screen.id = this.#lastId;
      this.#opened = screen;
      this.inputsOwner = screen instanceof MenuScreenHandler ? screen.view : undefined;
      this.sync();
    } else if (replaced) this.#player.screenPackets.close(replaced);
  }

  #close(reason: MenuCloseReason, tell: boolean): void {
    if (this.#opened && tell) this.#player.screenPackets.close(this.#opened);
    this.own.drag = undefined;
    this.#end(reason);
    // If a menu's `onClose` has opened the next screen, the items have gone back already.
    if (this.#opened) return;
    giveBack(this.#player, this.#player.inventory.cursor);
    this.#returnScreenItems();
  }

  /** Forgets what is open, and tells its mod. */
  #end(reason: MenuCloseReason): void {
    const opened = this.#opened;
    if (!opened) return;
    this.#opened = undefined;
    this.resendAll();
    if (!(opened instanceof MenuScreenHandler)) return;
    const wasRefusing = this.#refusing;
    this.#refusing ||= reason === 'replaced' || reason === 'forced';
    opened.view.closed(reason);
    this.#refusing = wasRefusing;
  }

  #returnScreenItems(): void {
    this.#isNew = false;
    this.inputsOwner = undefined;
    giveBack(this.#player, this.#player.inventory.screenItems);
  }
}
