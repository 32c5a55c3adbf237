export { ModCodecs, type ModComponent } from '@twillmc/host-protocol';
export { type TwillPluginOptions, twill } from './plugin.js';
export { getMenuData } from './windows/mod-menus.js';
export { getUnknownSlots } from './windows/unknown-slots.js';
