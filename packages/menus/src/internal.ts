// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { type MenuHost, setMenuHost } from './menu-host.js';
export type { MenuView, ShownSlot } from './menu-view.js';
export { MAX_TEXT_LENGTH } from './text-input-menu.js';
