export { validateQuickly, validateQuickly as quickly } from './schema-shortcut.js';
export { UNSURE } from './shortcut.js';
