import { guard, type Registration, Scope, TwillError } from '@twillmc/core';
import {
  type Inventory,
  ItemStack,
  type ScreenHandlerType,
  type ServerPlayerEntity,
  type SlotActionType,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { ItemInventory } from './item-inventory.js';
import { type MenuHost, menuHostOf } from './menu-host.js';
import type { ItemSlot, MenuCloseReason, MenuContents, MenuSlotOptions, MenuValue } from './menu-options.js';

/** A slot of a menu that holds real items, for one viewer. */
export interface ShownSlot {
  readonly inventory: Inventory;
  readonly index: number;
  /** How many of a stack's item the viewer may fill it with. */
  capacity(stack: ItemStack): number;
  canTake(stack: ItemStack): boolean;
}

function checkIcon(icon: unknown): ItemStack {
  if (icon instanceof ItemStack) return icon;
  throw new TwillError('INVALID_ARGUMENT', `A button shows an ItemStack, not ${icon}`);
}

/** A menu as one player sees it, from opening to closing. The engine reads it, and all calls into the mod pass here. */
export class MenuView {
  readonly type: ScreenHandlerType;
  /** As of the last `update`, like the next two. */
  title: string | Text = '';
  /** What each slot without real items shows. */
  readonly icons: ItemStack[] = [];
  readonly properties: number[] = [];
  readonly #contents: MenuContents;
  readonly #player: ServerPlayerEntity;
  readonly #host: MenuHost;
  readonly #onEnd: () => void;
  readonly #registrations: Registration[] = [];
  /** Runs the mod's code in its scope. What throws is reported, and returns `undefined`. */
  readonly #call: <Result>(callback: () => Result) => Result | undefined;

  /** Make it in the scope that its callbacks are to run in. */
  constructor(contents: MenuContents, player: ServerPlayerEntity, onEnd: () => void) {
    this.type = contents.type;
    this.#contents = contents;
    this.#player = player;
    this.#host = menuHostOf(player);
    this.#onEnd = onEnd;
    const role = typeof contents.title === 'function' ? 'A menu' : `The menu "${contents.title}"`;
    this.#call = guard(<Result>(callback: () => Result) => callback(), { role });
  }

  /** Shows it until it is closed, or one of these scopes ends. Returns whether the player has it now. */
  open(scopes: readonly Scope[]): boolean {
    const close = (): void => this.#host.closeMenu(this, 'forced');
    for (const scope of scopes)
      this.#registrations.push(scope.run(() => Scope.track('menu', `of ${this.#player.name}`, close)));
    if (this.canUse() && this.#host.showMenu(this)) return true;
    this.#end();
    return false;
  }

  close(): void {
    this.#host.closeMenu(this, 'mod');
  }

  /** Whether it is a view of this menu. */
  shows(contents: MenuContents): boolean {
    return contents === this.#contents;
  }

  /** Works out the title, the icons and the properties. */
  update(): void {
    const { title, slots, properties, prepare } = this.#contents;
    this.#call(() => prepare(this.#player));
    this.title = this.#read(title, (value) => (value instanceof Text ? value : String(value))) ?? this.title;
    for (const [index, slot] of slots.entries()) {
      const icon = slot?.kind === 'button' ? this.#read(slot.icon, checkIcon) : undefined;
      this.icons[index] = icon ?? ItemStack.EMPTY;
    }
    for (const [index, value] of properties.entries()) this.properties[index] = this.#read(value, Number) ?? 0;
  }

  /** The real items behind a slot, if it has any. */
  itemsAt(slot: number): ShownSlot | undefined {
    const found = this.#contents.slots[slot];
    if (found?.kind !== 'items') return undefined;
    const { index, maxCount = Number.POSITIVE_INFINITY, canTake = true } = found;
    const inventory = found.inventory ?? this.#host.inputs;
    const { canInsert = (stack) => inventory.isValid(index, stack) }: MenuSlotOptions = found;
    return {
      inventory,
      index,
      capacity: (stack) => (this.#allows(canInsert, stack) ? maxCount : 0),
      canTake: (stack) => this.#allows(canTake, stack),
    };
  }

  /** What a slot holds or shows. */
  stackAt(slot: number): ItemStack {
    const found = this.#contents.slots[slot];
    if (found?.kind !== 'items') return this.icons[slot] ?? ItemStack.EMPTY;
    return this.#call(() => (found.inventory ?? this.#host.inputs).getStack(found.index)) ?? ItemStack.EMPTY;
  }

  /** The inventories that it shows, each as often as it has slots here. */
  inventories(): Inventory[] {
    return this.#contents.slots.flatMap((slot) => (slot as ItemSlot | undefined)?.inventory ?? []);
  }

  /** Whether a slot has an item whose contents this menu shows. That item must stay where it is. */
  showsContentsOf(inventory: Inventory, index: number): boolean {
    return this.inventories().some((shown) => shown instanceof ItemInventory && shown.isIn(inventory, index));
  }

  /** Whether the player may go on using it. */
  canUse(): boolean {
    const { canUse } = this.#contents.options;
    if (this.inventories().some(({ holder }) => holder?.removed)) return false;
    return !canUse || this.#call(() => canUse(this.#player)) === true;
  }

  /** Whether the player may close it. A failing mod does not trap them. */
  canClose(): boolean {
    return this.#call(() => this.#contents.options.canClose?.(this.#player)) !== false;
  }

  /** The player has clicked a slot without real items. */
  press(slot: number, action: SlotActionType, button: number): void {
    const found = this.#contents.slots[slot];
    if (found?.kind === 'button') this.#call(() => found.onClick?.({ player: this.#player, slot, action, button }));
  }

  /** The player has typed in the text field. */
  enterText(text: string): void {
    this.#call(() => this.#contents.options.onText?.(this.#player, text));
  }

  /** The engine has closed it. */
  closed(reason: MenuCloseReason): void {
    this.#end();
    this.#call(() => this.#contents.options.onClose?.(this.#player, reason));
  }

  #end(): void {
    this.#onEnd();
    for (const registration of this.#registrations.splice(0)) registration.dispose();
  }

  #read<T, Checked>(value: MenuValue<T>, check: (value: T) => Checked): Checked | undefined {
    if (typeof value !== 'function') return check(value);
    return this.#call(() => check((value as (player: ServerPlayerEntity) => T)(this.#player)));
  }

  #allows(rule: NonNullable<MenuSlotOptions['canTake']>, stack: ItemStack): boolean {
    return Boolean(typeof rule === 'function' ? this.#call(() => rule(stack, this.#player)) : rule);
  }
}
