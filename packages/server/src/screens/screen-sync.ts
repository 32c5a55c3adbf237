import type { ItemStack } from '@twillmc/game';
import { Text, TextCodecs } from '@twillmc/text';
import type { ManagedPlayer } from '../players/managed-player.js';
import { OpenedScreenHandler, type ScreenHandler } from './screen-handler.js';

const STATE_ID_MASK = 0x7fff;

/** The most that a client takes as a property. */
export const MAX_PROPERTY = 0x7fff;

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

/** Keeps a client's screens as the server has them, by sending what differs. */
export class ScreenSync {
  readonly #player: ManagedPlayer;
  #stateId = 0;
  #remoteCursor: ItemStack | undefined;
  /** The hotbar slot that the client has in its hand. */
  remoteSelection: number | undefined;

  constructor(player: ManagedPlayer) {
    this.#player = player;
  }

  /** Takes note of what the client believes after a click, which the server has `counted` or ignored. */
  noteGuess(screen: ScreenHandler, { stateId, slots, cursor }: ClientGuess, counted: boolean): void {
    for (const [slot, stack] of slots) if (slot >= 0 && slot < screen.size) screen.remote[slot] = stack;
    const upToDate = counted && (stateId === screen.stateId || stateId === this.#stateId);
    this.#remoteCursor = upToDate ? cursor : undefined;
  }

  /** Has the next `send` send the whole screen. It does so whenever the client's cursor is unknown. */
  resendAll(): void {
    this.#remoteCursor = undefined;
  }

  /** Sends what differs in the screen that shows, and in the player's `own` behind it. */
  send(screen: ScreenHandler, own: ScreenHandler): void {
    const { inventory, screenPackets } = this.#player;
    if (screen instanceof OpenedScreenHandler) this.#sendTitle(screen);
    if (!isSame(this.#remoteCursor, inventory.cursor.getStack(0))) this.#sendAll(screen);
    this.#sendChanges(screen);
    if (screen instanceof OpenedScreenHandler) {
      this.#sendProperties(screen);
      this.#sendChanges(own);
    }
    if (inventory.selectedSlot !== this.remoteSelection) screenPackets.selectedSlot(inventory.selectedSlot);
    this.remoteSelection = inventory.selectedSlot;
  }

  /** A client takes a title only as it opens a screen, and then knows nothing else of it. */
  #sendTitle(screen: OpenedScreenHandler): void {
    const { title, remoteTitle } = screen;
    screen.remoteTitle = title;
    if (title === remoteTitle || (remoteTitle !== undefined && this.#jsonOf(title) === this.#jsonOf(remoteTitle)))
      return;
    screen.reopened = screen.stateId !== -1;
    screen.remoteProperties = [];
    this.#player.screenPackets.open(screen, screen.type, title);
    this.resendAll();
  }

  #jsonOf(title: string | Text): string {
    return TextCodecs.toJsonString(Text.of(title), this.#player.server.minecraftVersion);
  }

  #nextState(screen: ScreenHandler): void {
    this.#stateId = (this.#stateId + 1) & STATE_ID_MASK;
    screen.stateId = this.#stateId;
  }

  #sendAll(screen: ScreenHandler): void {
    const stacks = Array.from({ length: screen.size }, (_, slot) => screen.stackAt(slot));
    screen.remote = [...stacks];
    this.#remoteCursor = screen.cursor.stack;
    this.#nextState(screen);
    this.#player.screenPackets.slots(screen, stacks, this.#remoteCursor);
  }

  #sendChanges(screen: ScreenHandler): void {
    for (let slot = 0; slot < screen.size; slot++) {
      const stack = screen.stackAt(slot);
      const known = isSame(screen.remote[slot], stack);
      // Also when they are equal, so that the next tick has only to compare references.
      screen.remote[slot] = stack;
      if (known) continue;
      this.#nextState(screen);
      this.#player.screenPackets.slot(screen, slot, stack);
    }
  }

  #sendProperties(screen: OpenedScreenHandler): void {
    for (const [index, wanted] of screen.properties.entries()) {
      const value = Math.max(-MAX_PROPERTY - 1, Math.min(MAX_PROPERTY, Math.round(wanted))) | 0;
      if (value !== screen.remoteProperties[index]) this.#player.screenPackets.property(screen, index, value);
      screen.remoteProperties[index] = value;
    }
  }
}
