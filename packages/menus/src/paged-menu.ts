import { TwillError } from '@twillmc/core';
import { ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import { Menu } from './menu.js';
import type { MenuClick, MenuOptions, MenuValue } from './menu-options.js';
import { namedStack } from './named-stack.js';

const ROW = 9;

/** What a paged menu is made from. */
export interface PagedMenuOptions<Entry> extends Omit<MenuOptions, 'type' | 'onText'> {
  /** From 2 to 6, of which the last has the arrows. Default: 6. */
  readonly rows?: number;
  /** What it lists. The list may change while the menu is open. */
  readonly entries: MenuValue<readonly Entry[]>;
  /** What stands for an entry. It is asked when the entry comes into view, after each click, and after `refresh`. */
  readonly icon: (entry: Entry, player: ServerPlayerEntity) => ItemStack;
  /** Called with the entry that the player was shown, if it is still in that place. */
  readonly onClick?: (entry: Entry, click: MenuClick) => void;
  /** Default: an arrow named "Previous page". */
  readonly previousIcon?: ItemStack;
  /** Default: an arrow named "Next page". */
  readonly nextIcon?: ItemStack;
}

/** Where one viewer is in the list. */
interface ViewerPage<Entry> {
  page: number;
  entries: readonly Entry[];
  /** What they were last shown, by slot. */
  shown: ({ readonly entry: Entry; readonly icon: ItemStack } | undefined)[];
  /** The slots whose icons are to be made again. */
  readonly outdated: Set<number>;
}

/**
 * A list of buttons over as many pages as it needs. Each viewer turns their own. The ends of the last row are the
 * arrows, and the seven slots between them are free for {@link Menu.setButton}.
 *
 * @example
 * declare const warps: { name: string; pos: Vec3 }[];
 * new PagedMenu({
 *   title: 'Warps',
 *   entries: warps,
 *   icon: (warp) => ItemStack.of('minecraft:compass').with(DataComponentTypes.CUSTOM_NAME, warp.name),
 *   onClick: (warp, click) => click.player.teleport(warp.pos),
 * }).open(player);
 */
export class PagedMenu<Entry> extends Menu {
  /** How many entries a page has. */
  readonly pageSize: number;
  readonly #options: PagedMenuOptions<Entry>;
  readonly #viewerPages = new WeakMap<ServerPlayerEntity, ViewerPage<Entry>>();

  /**
   * @throws `INVALID_ARGUMENT` unless it has a title, and 2 to 6 rows.
   */
  constructor(options: PagedMenuOptions<Entry>) {
    const { rows = 6 } = options;
    if (!Number.isInteger(rows) || rows < 2 || rows > 6)
      throw new TwillError('INVALID_ARGUMENT', `A paged menu has 2 to 6 rows, not ${rows}`);
    super({ ...options, type: `generic_9x${rows as 2 | 3 | 4 | 5 | 6}` });
    this.#options = options;
    this.pageSize = this.size - ROW;
    for (let slot = 0; slot < this.pageSize; slot++)
      this.setButton(
        slot,
        (player) => this.#iconAt(player, slot),
        (click) => this.#choose(click),
      );
    this.#addArrow(this.pageSize, -1, options.previousIcon ?? namedStack('minecraft:arrow', 'Previous page'));
    this.#addArrow(this.size - 1, 1, options.nextIcon ?? namedStack('minecraft:arrow', 'Next page'));
  }

  /** The page that a player is on, or was on when they last had it open. The first is 0. */
  getPage(player: ServerPlayerEntity): number {
    return this.#viewerPageOf(player).page;
  }

  /**
   * Turns a player to a page.
   *
   * @param page - From 0. A number past either end of the list turns to that end.
   * @throws `INVALID_ARGUMENT` if `page` is not a whole number.
   * @example
   * declare const menu: PagedMenu<string>;
   * menu.setPage(player, menu.getPageCount(player) - 1);
   */
  setPage(player: ServerPlayerEntity, page: number): void {
    if (!Number.isInteger(page)) throw new TwillError('INVALID_ARGUMENT', `A page is a whole number, not ${page}`);
    this.#viewerPageOf(player).page = Math.max(0, Math.min(page, this.getPageCount(player) - 1));
  }

  /** How many pages it has for a player: 1 or more. */
  getPageCount(player: ServerPlayerEntity): number {
    return this.#pagesFor(this.#entriesFor(player));
  }

  /** Has `icon` called again for every entry in view. Call it after you have changed something inside an entry. */
  refresh(): void {
    for (const player of this.viewers) this.#invalidateIcons(player);
  }

  override open(player: ServerPlayerEntity): boolean {
    this.#invalidateIcons(player);
    return super.open(player);
  }

  /** @internal */
  protected override prepare(player: ServerPlayerEntity): void {
    const viewerPage = this.#viewerPageOf(player);
    viewerPage.entries = this.#entriesFor(player);
    viewerPage.page = Math.min(viewerPage.page, this.#pagesFor(viewerPage.entries) - 1);
  }

  #viewerPageOf(player: ServerPlayerEntity): ViewerPage<Entry> {
    const viewerPage = this.#viewerPages.get(player) ?? { page: 0, entries: [], shown: [], outdated: new Set() };
    this.#viewerPages.set(player, viewerPage);
    return viewerPage;
  }

  #entriesFor(player: ServerPlayerEntity): readonly Entry[] {
    const { entries } = this.#options;
    return typeof entries === 'function' ? entries(player) : entries;
  }

  #pagesFor(entries: readonly Entry[]): number {
    return Math.max(1, Math.ceil(entries.length / this.pageSize));
  }

  #invalidateIcons(player: ServerPlayerEntity): void {
    const { outdated } = this.#viewerPageOf(player);
    for (let slot = 0; slot < this.pageSize; slot++) outdated.add(slot);
  }

  #addArrow(slot: number, step: number, icon: ItemStack): void {
    const hasPageThere = (player: ServerPlayerEntity): boolean => {
      const { page, entries } = this.#viewerPageOf(player);
      return page + step >= 0 && page + step < this.#pagesFor(entries);
    };
    this.setButton(
      slot,
      (player) => (hasPageThere(player) ? icon : ItemStack.EMPTY),
      ({ player }) => this.setPage(player, this.getPage(player) + step),
    );
  }

  #iconAt(player: ServerPlayerEntity, slot: number): ItemStack {
    const { page, entries, shown, outdated } = this.#viewerPageOf(player);
    const index = page * this.pageSize + slot;
    const before = shown[slot];
    const entry = entries[index] as Entry;
    const isOutdated = outdated.has(slot);
    outdated.delete(slot);
    if (!isOutdated && index < entries.length && before && before.entry === entry) return before.icon;
    // First, so that an entry whose icon fails cannot be chosen.
    shown[slot] = undefined;
    if (index >= entries.length) return ItemStack.EMPTY;
    const icon = this.#options.icon(entry, player);
    shown[slot] = { entry, icon };
    return icon;
  }

  /** Returns what the mod's callback does, so that a rejection is reported. */
  #choose(click: MenuClick): unknown {
    const { player, slot } = click;
    const { page, shown } = this.#viewerPageOf(player);
    const entries = this.#entriesFor(player);
    const index = page * this.pageSize + slot;
    const seen = shown[slot];
    this.refresh();
    if (!seen || index >= entries.length) return undefined;
    // Another player may have taken the entry out in this very tick. If the list is built afresh each time, its
    // entries can only be compared by their icons.
    const entry = entries[index] as Entry;
    const isSame = entry === seen.entry || this.#options.icon(entry, player).equals(seen.icon);
    return isSame ? this.#options.onClick?.(entry, click) : undefined;
  }
}
