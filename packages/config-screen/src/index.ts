export { ConfigScreen } from './config-screen.js';
export { createConfigScreen } from './create-config-screen.js';
export type { Translator } from './listing.js';
export { type ConfigScreenOptions, defineConfigScreen, openConfigScreen } from './open-config-screen.js';
