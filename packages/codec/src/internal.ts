export { validateQuickly } from './schema-shortcut.js';
export { UNSURE } from './shortcut.js';
