import { PacketByteBuf } from '@twillmc/codec';
import { type Identifier, messageOf } from '@twillmc/core';
import { type Fields, libraryReadersOf, type ServerContent, UNKNOWN } from '@twillmc/host-protocol/internal';
import type { VersionProfile } from '@twillmc/networking/internal';
import type { Bot } from 'mineflayer';
import { findSlotOrder } from './slot-order.js';
import { type BotWindow, PLAYER_SLOTS, type WindowItems, windowWithId } from './window.js';
import { dataByWindow } from './window-facts.js';

/** A mod's menu that the server has opened. Its size comes only with its items. */
interface OpeningMenu {
  readonly windowId: number;
  readonly type: Identifier;
  readonly title: unknown;
  readonly data?: Uint8Array;
}

/** Opens mods' menus as plain windows, whose last 36 slots are the player's. Mineflayer by itself throws at one. */
export class ModMenus {
  readonly #bot: Bot;
  readonly #profile: VersionProfile;
  #opening: OpeningMenu | undefined;
  #last: BotWindow | undefined;
  /** The server's number for each slot of a mod's window. */
  readonly #slotOrders = new WeakMap<BotWindow, readonly number[]>();

  constructor(bot: Bot, profile: VersionProfile) {
    this.#bot = bot;
    this.#profile = profile;
  }

  /** Gives whether an `open_window` is for a mod's menu, and so has to wait for its items. */
  hold(content: ServerContent, { windowId, inventoryType, windowTitle }: Fields): boolean {
    this.#opening = undefined;
    this.#last = undefined;
    if (typeof inventoryType !== 'number' || inventoryType < this.#profile.vanillaMenus) return false;
    const type = content.idsOf('minecraft:menu')?.get(inventoryType) ?? UNKNOWN;
    this.#opening = { windowId: windowId as number, type, title: windowTitle };
    return true;
  }

  /** Takes the payload that Fabric sends in place of `open_window`. */
  holdExtended(content: ServerContent, body: Buffer): void {
    const { menuChannel, menuWindowId, nbtText } = this.#profile;
    try {
      const buf = PacketByteBuf.wrap(body);
      const type = buf.readIdentifier();
      const windowId = menuWindowId === 'byte' ? buf.readUnsignedByte() : buf.readVarInt();
      const at = body.length - buf.readableBytes;
      const title = libraryReadersOf(this.#bot._client)[nbtText ? 'anonymousNbt' : 'string']?.(body, at);
      this.#opening = {
        windowId,
        type,
        title: title?.value,
        data: new Uint8Array(body.subarray(at + (title?.size ?? 0))),
      };
    } catch (error) {
      const message = `A menu was not opened, because its payload on ${menuChannel} cannot be read: ${messageOf(error)}`;
      content.reportOnce(menuChannel, { code: 'UNREADABLE_PACKET', id: menuChannel, message });
    }
  }

  /** The menu that was about to open will not. */
  cancel(): void {
    this.#opening = undefined;
  }

  /** Opens the menu that waits for these items, and puts them in the window's order. */
  receiveItems(fields: WindowItems): void {
    if (this.#opening?.windowId === fields.windowId) this.#open(this.#opening, fields);
    const order = this.#orderOf(fields.windowId);
    if (order?.length !== fields.items.length) return;
    fields.items = order.map((slot) => fields.items[slot] as Fields);
    fields.unknownSlots = fields.unknownSlots?.map((slot) => order.indexOf(slot));
  }

  /** Gives a `set_slot` the window's number for its slot. */
  receiveSlot(fields: Fields): void {
    const slot = this.#orderOf(fields.windowId)?.indexOf(fields.slot as number) ?? -1;
    if (slot >= 0) fields.slot = slot;
  }

  /** A `window_click` with the server's numbers for its slots. */
  translateClick(fields: Fields): Fields {
    const order = this.#orderOf(fields.windowId);
    if (!order) return fields;
    const translate = (slot: unknown): unknown => order[slot as number] ?? slot;
    const changedSlots = (fields.changedSlots as Fields[]).map((slot) => ({
      ...slot,
      location: translate(slot.location),
    }));
    return { ...fields, slot: translate(fields.slot), changedSlots };
  }

  #orderOf(windowId: unknown): readonly number[] | undefined {
    // Mineflayer still takes the player's slots from packets about a window that it has just closed.
    const window = windowWithId(this.#bot, windowId) ?? (this.#last?.id === windowId ? this.#last : undefined);
    return window && this.#slotOrders.get(window);
  }

  #open({ windowId, type, title, data }: OpeningMenu, items: WindowItems): void {
    const count = items.items.length;
    const hasPlayerSlots = count >= PLAYER_SLOTS;
    const slotCount = hasPlayerSlots ? count - PLAYER_SLOTS : count;
    const fields = { windowId, inventoryType: type, windowTitle: title, slotCount };
    this.#bot._client.emit('open_window', fields, { name: 'open_window', state: 'play' });
    const window = windowWithId(this.#bot, windowId);
    if (!window) return;
    if (data) dataByWindow.set(window, data);
    this.#last = window;
    this.#slotOrders.set(window, findSlotOrder(this.#bot, items));
    // Slots that the server does not have would be copied over the inventory when the window closes.
    if (!hasPlayerSlots)
      Object.assign(window, { inventoryEnd: count, hotbarStart: count, slots: window.slots.slice(0, count) });
  }
}
