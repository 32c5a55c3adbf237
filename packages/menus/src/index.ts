export { ItemInventory } from './item-inventory.js';
export { Menu } from './menu.js';
export type { MenuClick, MenuCloseReason, MenuOptions, MenuSlotOptions, MenuValue } from './menu-options.js';
export { PagedMenu, type PagedMenuOptions } from './paged-menu.js';
export { TextInputMenu, type TextInputMenuOptions } from './text-input-menu.js';
