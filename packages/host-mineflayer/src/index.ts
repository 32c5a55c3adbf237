export { ModCodecs, type ModComponent } from '@twillmc/host-protocol';
export { type TwillPluginOptions, twill } from './plugin.js';
export { getMenuData, getUnknownSlots } from './windows/window-facts.js';
