// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { addModIds } from './loading/known-ids.js';
export { type LoadedData, loadData } from './loading/load-data.js';
