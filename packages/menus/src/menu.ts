import { Scope, TwillError } from '@twillmc/core';
import { type Inventory, ItemStack, type ScreenHandlerType, type ServerPlayerEntity } from '@twillmc/game';
import { SCREEN_SHAPES } from '@twillmc/game/internal';
import { Text } from '@twillmc/text';
import { menuHostOf } from './menu-host.js';
import type { MenuClick, MenuContents, MenuOptions, MenuSlotOptions, MenuValue } from './menu-options.js';
import { MenuView } from './menu-view.js';

function refuse(message: string): never {
  throw new TwillError('INVALID_ARGUMENT', message);
}

function checkIndex(index: number, count: number, owner: string, kind: string): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  const range = count === 0 ? `no ${kind}` : `${kind} 0 to ${count - 1}`;
  throw new TwillError('INVALID_SLOT', `${owner} has ${range}, so ${index} is none of them`);
}

function checkTitle(title: MenuValue<string | Text>): MenuValue<string | Text> {
  const valid = typeof title === 'string' || typeof title === 'function' || title instanceof Text;
  return valid ? title : refuse(`The title of a menu is a string, a Text or a function, not ${title}`);
}

function checkSlotOptions({ canInsert, canTake, maxCount }: MenuSlotOptions): MenuSlotOptions {
  if (maxCount !== undefined && !(Number.isInteger(maxCount) && maxCount >= 1))
    refuse(`The maxCount of a slot is a whole number from 1, not ${maxCount}`);
  return { canInsert, canTake, maxCount };
}

/**
 * A screen that an unmodified client can show. Each slot is a button or holds real items; one that was not set is empty
 * and takes nothing. Several players can have one menu open, and a change reaches them within the tick. It closes when
 * the mod that made or opened it unloads.
 *
 * @example
 * const bread = ItemStack.of('minecraft:bread', 8);
 * const menu = new Menu({ type: 'generic_9x1', title: 'Kits' });
 * menu.setButton(4, bread, (click) => click.player.giveItemStack(bread));
 * menu.open(player);
 */
export class Menu {
  /** Its look. */
  readonly type: ScreenHandlerType;
  /** How many slots it has, above the player's own. */
  readonly size: number;
  readonly #contents: MenuContents;
  readonly #views = new Map<ServerPlayerEntity, MenuView>();
  readonly #scope = Scope.current;

  /** @throws `INVALID_ARGUMENT` for an unknown type, or without a title. */
  constructor(options: MenuOptions) {
    const { type = 'generic_9x3', title } = options;
    if (!Object.hasOwn(SCREEN_SHAPES, type))
      refuse(`"${type}" is no type of menu. There are: ${Object.keys(SCREEN_SHAPES).join(', ')}`);
    this.type = type;
    this.size = SCREEN_SHAPES[type].slots;
    this.#contents = {
      options,
      type,
      title: checkTitle(title),
      slots: Array.from({ length: this.size }),
      properties: Array.from({ length: SCREEN_SHAPES[type].properties }, () => 0),
      prepare: (player) => this.prepare(player),
    };
  }

  /** The players who have it open. */
  get viewers(): ServerPlayerEntity[] {
    return [...this.#views.keys()];
  }

  /**
   * Changes the title, also for those who have it open.
   *
   * @throws `INVALID_ARGUMENT` unless it is a string, a `Text` or a function.
   * @example
   * declare const menu: Menu;
   * menu.setTitle((viewer) => `Level ${viewer.experienceLevel}`);
   */
  setTitle(title: MenuValue<string | Text>): this {
    this.#contents.title = checkTitle(title);
    return this;
  }

  /**
   * Makes a slot show an item that nobody can take.
   *
   * @param slot - From 0, row by row.
   * @param icon - A stack, or a function that returns one for each viewer.
   * @param onClick - Without it, the slot is only a picture.
   * @throws `INVALID_SLOT` if the menu has no such slot.
   * @throws `INVALID_ARGUMENT` if `icon` is neither a stack nor a function.
   * @example
   * declare const menu: Menu;
   * menu.setButton(8, ItemStack.of('minecraft:barrier'), (click) => menu.close(click.player));
   */
  setButton(slot: number, icon: MenuValue<ItemStack>, onClick?: (click: MenuClick) => void): this {
    this.#checkSlot(slot);
    if (typeof icon !== 'function' && !(icon instanceof ItemStack))
      refuse(`A button shows an ItemStack, not ${icon}. ItemStack.of makes one`);
    this.#contents.slots[slot] = { kind: 'button', icon, onClick };
    return this;
  }

  /**
   * Makes a slot stand for one of an inventory. The menu closes once the inventory's holder is removed. If that is a
   * block entity which the player could reach when the menu opened, it also closes when they no longer can.
   *
   * @param slot - The slot of the menu.
   * @param index - The slot of `inventory`.
   * @throws `INVALID_SLOT` if the menu or the inventory has no such slot.
   * @throws `INVALID_ARGUMENT` if `inventory` is not one, or `maxCount` is not a whole number from 1.
   * @example
   * declare const machine: Inventory;
   * const menu = new Menu({ type: 'furnace', title: 'Crusher' });
   * menu.setSlot(0, machine, 0).setSlot(2, machine, 1, { canInsert: false });
   */
  setSlot(slot: number, inventory: Inventory, index: number, options: MenuSlotOptions = {}): this {
    this.#checkSlot(slot);
    if (typeof inventory?.getStack !== 'function') refuse(`A slot needs an Inventory, not ${inventory}`);
    checkIndex(index, inventory.size, 'The inventory', 'slots');
    this.#contents.slots[slot] = { kind: 'items', inventory, index, ...checkSlotOptions(options) };
    return this;
  }

  /**
   * Shows a whole inventory, as {@link Menu.setSlot} does for each of its slots.
   *
   * @param firstSlot - Where its first slot goes. Default: 0.
   * @throws `INVALID_SLOT` if it does not fit.
   * @throws `INVALID_ARGUMENT` if `inventory` is not one, or `maxCount` is not a whole number from 1.
   * @example
   * new Menu({ title: 'Ender chest' }).setInventory(player.enderChestInventory).open(player);
   */
  setInventory(inventory: Inventory, firstSlot = 0, options: MenuSlotOptions = {}): this {
    if (typeof inventory?.getStack !== 'function') refuse(`${inventory} is no Inventory`);
    if (inventory.size > 0) this.#checkSlot(firstSlot + inventory.size - 1);
    for (let index = 0; index < inventory.size; index++) this.setSlot(firstSlot + index, inventory, index, options);
    return this;
  }

  /**
   * Makes a slot in which each viewer can lay items of their own, as in a crafting grid. What is left there goes back
   * to them when the menu closes, or at their next join after a crash.
   *
   * @throws `INVALID_SLOT` if the menu has no such slot.
   * @throws `INVALID_ARGUMENT` if `maxCount` is not a whole number from 1.
   * @example
   * declare const menu: Menu;
   * menu.setInputSlot(0, { canInsert: (stack) => stack.isOf('minecraft:emerald') });
   */
  setInputSlot(slot: number, options: MenuSlotOptions = {}): this {
    this.#checkSlot(slot);
    this.#contents.slots[slot] = { kind: 'items', inventory: undefined, index: slot, ...checkSlotOptions(options) };
    return this;
  }

  /**
   * Makes a slot empty and unusable again. Real items stay in their inventory.
   *
   * @throws `INVALID_SLOT` if the menu has no such slot.
   */
  clearSlot(slot: number): this {
    this.#checkSlot(slot);
    this.#contents.slots[slot] = undefined;
    return this;
  }

  /**
   * What a player has laid in an input slot. It is empty once their items have gone back to them.
   *
   * @throws `INVALID_SLOT` if the menu has no such slot.
   * @throws `UNSUPPORTED` on a host without screens.
   * @example
   * declare const menu: Menu;
   * const payment = menu.getInput(player, 0);
   */
  getInput(player: ServerPlayerEntity, slot: number): ItemStack {
    this.#checkSlot(slot);
    return this.#hasInputsOf(player) ? menuHostOf(player).inputs.getStack(slot) : ItemStack.EMPTY;
  }

  /**
   * Replaces what a player has in an input slot, such as to use it up.
   *
   * @throws `INVALID_SLOT` if the menu has no such slot.
   * @throws `INVALID_ARGUMENT` unless they have the menu open, or `onClose` is running and has opened no other.
   * @throws `UNSUPPORTED` on a host without screens.
   * @example
   * declare const menu: Menu;
   * menu.setInput(player, 0, ItemStack.EMPTY);
   */
  setInput(player: ServerPlayerEntity, slot: number, stack: ItemStack): void {
    this.#checkSlot(slot);
    if (!this.#hasInputsOf(player)) refuse(`${player.name} does not have this menu open`);
    menuHostOf(player).inputs.setStack(slot, stack);
  }

  /**
   * Sets a number that the screen draws, such as a furnace's arrow. `ScreenHandlerType` lists them. A client takes
   * whole numbers from -32,768 to 32,767, and is sent the nearest.
   *
   * @param index - Which of the type's properties, from 0.
   * @param value - A number, or a function that returns one for each viewer.
   * @throws `INVALID_SLOT` if the menu's type has no such property.
   * @throws `INVALID_ARGUMENT` if `value` is neither a number nor a function.
   * @example
   * declare const machine: { progress: number };
   * new Menu({ type: 'furnace', title: 'Crusher' }).setProperty(2, () => machine.progress).setProperty(3, 200);
   */
  setProperty(index: number, value: MenuValue<number>): this {
    checkIndex(index, this.#contents.properties.length, `A ${this.type} menu`, 'properties');
    if (typeof value !== 'number' && typeof value !== 'function') refuse(`A property is a number, not ${value}`);
    this.#contents.properties[index] = value;
    return this;
  }

  /**
   * Shows it to a player, in place of what they have open.
   *
   * @returns Whether they have it open now: not if they are dead or gone, `canUse` refuses, or its mod has unloaded.
   * @throws `UNSUPPORTED` on a host without screens.
   * @example
   * declare const menu: Menu;
   * if (!menu.open(player)) player.sendMessage('The shop is closed');
   */
  open(player: ServerPlayerEntity): boolean {
    if (this.#views.has(player)) return true;
    const scopes = [...new Set([this.#scope, Scope.current])].filter((scope) => scope !== undefined);
    if (scopes.some(({ disposed }) => disposed)) return false;
    const forget = (): void => {
      // Its `onClose` may have opened this menu again.
      if (this.#views.get(player) === view) this.#views.delete(player);
    };
    const create = (): MenuView => new MenuView(this.#contents, player, forget);
    const view: MenuView = scopes[0] ? scopes[0].run(create) : create();
    this.#views.set(player, view);
    return view.open(scopes);
  }

  /**
   * Closes it for a player, or without one for everybody. `canClose` is not asked.
   *
   * @example
   * declare const menu: Menu;
   * menu.close(player);
   */
  close(player?: ServerPlayerEntity): void {
    for (const viewer of player ? [player] : this.viewers) this.#views.get(viewer)?.close();
  }

  /** @internal Called before what a player is shown is worked out. */
  protected prepare(_player: ServerPlayerEntity): void {}

  #checkSlot(slot: number): void {
    checkIndex(slot, this.size, `A ${this.type} menu`, 'slots');
  }

  #hasInputsOf(player: ServerPlayerEntity): boolean {
    return menuHostOf(player).inputsOwner?.shows(this.#contents) === true;
  }
}
