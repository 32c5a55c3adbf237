import { type BlockEntity, ItemStack } from '@twillmc/game';
import { textComponent } from '@twillmc/host-protocol/host';
import { blockData } from '../game/game-data.js';
import type { SquidPlayer } from '../game/squid-player.js';
import { inReach } from '../play/reach.js';
import { CLICKS, releaseCursor } from './clicks.js';
import { fromSlot, toSlot } from './item-slots.js';
import { Menu } from './menu.js';

/** The fields of a `window_click`. */
export interface WindowClick {
  readonly windowId: number;
  readonly stateId: number;
  readonly slot: number;
  readonly mouseButton: number;
  readonly mode: number;
  readonly changedSlots: readonly { readonly location: number; readonly item: object }[];
  readonly cursorItem: object;
}

function claimed(item: object): ItemStack | undefined {
  try {
    return fromSlot(item);
  } catch {
    // The client is then sent what is really there.
    return undefined;
  }
}

/** A player's screens. The server works out each click itself, and corrects the client where its guess differs. */
export class Screens {
  readonly #player: SquidPlayer;
  readonly #own: Menu;
  #opened: { readonly menu: Menu; readonly blockEntity: BlockEntity } | undefined;
  #lastWindowId = 0;
  #stateId = 0;
  #remoteCursor: ItemStack | undefined;
  #remoteSelection: number | undefined;

  constructor(player: SquidPlayer) {
    this.#player = player;
    this.#own = Menu.ofPlayer(player.inventory);
  }

  /** The client has a new player object, which knows nothing. */
  reset(): void {
    this.#opened = undefined;
    this.#remoteCursor = undefined;
    this.#remoteSelection = undefined;
  }

  /** Shows a block entity's items, if it has any slots. Gives whether it has. */
  open(blockEntity: BlockEntity): boolean {
    if (!blockEntity.inventory) return false;
    this.close(true);
    const { client, inventory } = this.#player;
    const state = blockEntity.cachedState;
    this.#lastWindowId = (this.#lastWindowId % 100) + 1;
    const menu = Menu.ofContainer(this.#lastWindowId, blockEntity.inventory, inventory);
    this.#opened = { menu, blockEntity };
    const windowTitle = textComponent(blockData(state).displayName);
    client.write('open_window', { windowId: menu.id, inventoryType: menu.typeFor(state.block), windowTitle });
    this.#sendAll(menu);
    return true;
  }

  /** Closes what is open. With `tell`, the client has not done so itself. */
  close(tell: boolean): void {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened && tell) this.#player.client.write('close_window', { windowId: opened.menu.id });
    if (opened) this.#remoteCursor = undefined;
    releaseCursor(this.#player);
  }

  /** Carries out a click. */
  click({ windowId, stateId, slot, mouseButton, mode, changedSlots, cursorItem }: WindowClick): void {
    const player = this.#player;
    const menu = this.#current();
    const acts = windowId === menu.id && player.alive && player.gameMode !== 'spectator';
    if (acts) CLICKS[mode]?.(menu, player, slot, mouseButton);
    for (const { location, item } of changedSlots.slice(0, menu.size)) {
      if (location >= 0 && location < menu.size) menu.remote[location] = claimed(item);
    }
    const upToDate = acts && (stateId === menu.stateId || stateId === this.#stateId);
    this.#remoteCursor = upToDate ? claimed(cursorItem) : undefined;
    this.sync();
  }

  /** Puts an item from the creative menu into a slot, or drops it. */
  setCreativeSlot(slot: number, item: object): void {
    const player = this.#player;
    const menu = this.#own;
    if (!player.creative || !player.alive) {
      this.#remoteCursor = undefined;
      return;
    }
    const given = fromSlot(item);
    const stack = given.withCount(Math.min(given.count, given.maxCount));
    if (slot < 0 && !stack.isEmpty) player.dropItem(stack, { retainOwnership: true });
    if (slot < 0 || slot >= menu.size) return;
    menu.set(slot, stack);
    // mineflayer waits to be told what the slot holds.
    menu.remote[slot] = undefined;
    this.sync();
  }

  /** The client has chosen a hotbar slot. */
  select(slot: number): void {
    this.#player.inventory.selectedSlot = slot;
    this.#remoteSelection = slot;
  }

  /** The client may have guessed wrongly what is in a slot of its own screen. */
  doubt(windowSlot: number): void {
    this.#own.remote[windowSlot] = undefined;
  }

  /** Sends what differs from what the client has. */
  sync(): void {
    const { client, inventory } = this.#player;
    const menu = this.#current();
    if (!this.#remoteCursor?.equals(inventory.cursor.getStack(0))) this.#sendAll(menu);
    this.#sendChanges(menu);
    if (menu !== this.#own) this.#sendChanges(this.#own);
    if (inventory.selectedSlot !== this.#remoteSelection)
      client.write('held_item_slot', { slot: inventory.selectedSlot });
    this.#remoteSelection = inventory.selectedSlot;
  }

  /** The menu that is showing. A container closes once it is gone or out of reach. */
  #current(): Menu {
    const blockEntity = this.#opened?.blockEntity;
    if (blockEntity && (blockEntity.removed || !inReach(this.#player, blockEntity.pos))) this.close(true);
    return this.#opened?.menu ?? this.#own;
  }

  #nextState(menu: Menu): { windowId: number; stateId: number } {
    this.#stateId = (this.#stateId + 1) & 0x7fff;
    menu.stateId = this.#stateId;
    return { windowId: menu.id, stateId: menu.stateId };
  }

  #sendAll(menu: Menu): void {
    const { client, inventory } = this.#player;
    for (let slot = 0; slot < menu.size; slot++) menu.remote[slot] = menu.get(slot);
    this.#remoteCursor = inventory.cursor.getStack(0);
    const items = menu.remote.map((stack) => toSlot(stack ?? ItemStack.EMPTY));
    client.write('window_items', { ...this.#nextState(menu), items, carriedItem: toSlot(this.#remoteCursor) });
  }

  #sendChanges(menu: Menu): void {
    for (let slot = 0; slot < menu.size; slot++) {
      const stack = menu.get(slot);
      if (menu.remote[slot]?.equals(stack)) continue;
      menu.remote[slot] = stack;
      this.#player.client.write('set_slot', { ...this.#nextState(menu), slot, item: toSlot(stack) });
    }
  }
}
