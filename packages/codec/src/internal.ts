export { quickly } from './schema-shortcut.js';
export { UNSURE } from './shortcut.js';
