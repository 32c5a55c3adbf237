import type { BlockPos } from '@twillmc/core';
import type { BlockEntity, ItemStack } from '@twillmc/game';
import { otherChestHalf } from '@twillmc/game/internal';
import { inReach } from '../actions/reach.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { Menu } from './menu.js';
import type { ScreenPackets } from './screen-packets.js';
import { releaseCursor } from './slot-actions.js';

const MAX_MENU_ID = 100;
const STATE_ID_MASK = 0x7fff;

/** What a client believes after its own click. A stack that cannot be read is `undefined`. */
export interface ClientGuess {
  /** The last state id that it had been sent. */
  readonly stateId: number;
  readonly slots: Iterable<readonly [slot: number, stack: ItemStack | undefined]>;
  readonly cursor: ItemStack | undefined;
}

function isSame(remote: ItemStack | undefined, stack: ItemStack): boolean {
  return remote === stack || remote?.equals(stack) === true;
}

/** A block entity, or both halves of a double chest, the right one first. */
function withOtherHalf(blockEntity: BlockEntity): BlockEntity[] {
  const { world, pos, cachedState } = blockEntity;
  const otherPos = otherChestHalf(world, pos);
  const other = otherPos && world.getBlockEntity(otherPos);
  if (!other) return [blockEntity];
  return cachedState.get('type') === 'right' ? [blockEntity, other] : [other, blockEntity];
}

/** The screen that a player has open, and what their client knows of it. */
export class Screens {
  /** The screen of their own inventory, which is there when no other is open. */
  readonly own: Menu;
  readonly #player: ManagedPlayer;
  #opened:
    | { readonly menu: Menu; readonly blockEntity: BlockEntity; readonly parts: readonly BlockEntity[] }
    | undefined;
  #lastMenuId = 0;
  #stateId = 0;
  #remoteCursor: ItemStack | undefined;
  #remoteSelection: number | undefined;

  constructor(player: ManagedPlayer) {
    this.#player = player;
    this.own = Menu.ofPlayer(player.inventory);
  }

  get packets(): ScreenPackets {
    const player = this.#player as unknown as Record<string, never>;
    const sender = (name: string) => (player[name] as unknown as () => void).bind(player);
    return (
      player.screenPackets ?? {
        open: sender('sendScreenOpened'),
        close: sender('sendScreenClosed'),
        slots: sender('sendSlots'),
        slot: sender('sendSlot'),
        selectedSlot: sender('sendSelectedSlot'),
      }
    );
  }

  /** Shows the screen of a block, if it has one. Gives whether it has. */
  openAt(pos: BlockPos): boolean {
    const blockEntity = this.#player.world.getBlockEntity(pos);
    return blockEntity !== undefined && this.open(blockEntity);
  }

  /** The player is about to leave the game. */
  leave(): void {
    this.#opened = undefined;
  }

  /** The client has a new player object, which knows nothing. */
  reset(): void {
    this.#opened = undefined;
    this.#remoteSelection = undefined;
    this.doubtAll();
  }

  /** Shows a block entity's items, if it has any slots. Gives whether it has. */
  open(blockEntity: BlockEntity): boolean {
    if (!blockEntity.inventory) return false;
    this.close(true);
    const player = this.#player;
    const state = blockEntity.cachedState;
    this.#lastMenuId = (this.#lastMenuId % MAX_MENU_ID) + 1;
    const parts = withOtherHalf(blockEntity);
    const menu = Menu.ofContainers(
      this.#lastMenuId,
      parts.flatMap(({ inventory }) => inventory ?? []),
      player.inventory,
    );
    this.#opened = { menu, blockEntity, parts };
    const name = player.world.server.data.nameOf(state);
    this.packets.open(menu, menu.layoutFor(state.block), parts.length > 1 ? 'Large Chest' : name);
    this.#sendAll(menu);
    return true;
  }

  /** Closes what is open. With `tell`, the client has not done so itself. */
  close(tell: boolean): void {
    const opened = this.#opened;
    this.#opened = undefined;
    if (opened && tell) this.packets.close(opened.menu);
    if (opened) this.doubtAll();
    releaseCursor(this.#player);
  }

  /** The menu that is showing. A container closes once it is gone or out of reach. */
  currentMenu(): Menu {
    const opened = this.#opened;
    if (opened && (opened.parts.some(({ removed }) => removed) || !inReach(this.#player, opened.blockEntity.pos)))
      this.close(true);
    return this.#opened?.menu ?? this.own;
  }

  /** The client has chosen a hotbar slot. */
  select(slot: number): void {
    this.#player.inventory.selectedSlot = slot;
    this.#remoteSelection = slot;
  }

  /** Takes note of what the client believes after a click, which the server has `counted` or ignored. */
  noteGuess(menu: Menu, { stateId, slots, cursor }: ClientGuess, counted: boolean): void {
    for (const [slot, stack] of slots) if (slot >= 0 && slot < menu.size) menu.remote[slot] = stack;
    const upToDate = counted && (stateId === menu.stateId || stateId === this.#stateId);
    this.#remoteCursor = upToDate ? cursor : undefined;
  }

  /** The client may have guessed wrongly what is in a slot of its own screen. */
  doubt(slot: number): void {
    this.own.remote[slot] = undefined;
  }

  /** The client may be wrong about anything in the screen that it shows. */
  doubtAll(): void {
    this.#remoteCursor = undefined;
  }

  /** Sends what differs from what the client has. */
  sync(): void {
    const { inventory } = this.#player;
    const menu = this.currentMenu();
    if (!isSame(this.#remoteCursor, inventory.cursor.getStack(0))) this.#sendAll(menu);
    this.#sendChanges(menu);
    if (menu !== this.own) this.#sendChanges(this.own);
    if (inventory.selectedSlot !== this.#remoteSelection) this.packets.selectedSlot(inventory.selectedSlot);
    this.#remoteSelection = inventory.selectedSlot;
  }

  #nextState(menu: Menu): void {
    this.#stateId = (this.#stateId + 1) & STATE_ID_MASK;
    menu.stateId = this.#stateId;
  }

  #sendAll(menu: Menu): void {
    const stacks = Array.from({ length: menu.size }, (_, slot) => menu.get(slot));
    menu.remote = [...stacks];
    this.#remoteCursor = this.#player.inventory.cursor.getStack(0);
    this.#nextState(menu);
    this.packets.slots(menu, stacks, this.#remoteCursor);
  }

  #sendChanges(menu: Menu): void {
    for (let slot = 0; slot < menu.size; slot++) {
      const stack = menu.get(slot);
      const known = isSame(menu.remote[slot], stack);
      // Also when they are equal, so that the next tick has only to compare references.
      menu.remote[slot] = stack;
      if (known) continue;
      this.#nextState(menu);
      this.packets.slot(menu, slot, stack);
    }
  }
}
