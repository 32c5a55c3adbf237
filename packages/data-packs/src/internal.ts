// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { type BuiltInFiles, builtInPack, recipePath } from './built-in/built-in-pack.js';
export { conventionPack } from './built-in/convention-tags.js';
export { addCookingRecipes } from './built-in/cooking-recipes.js';
export { dropping, forOnePart, inState, standingFormOf } from './built-in/default-loot.js';
export { expandNames, gameId } from './built-in/names.js';
export { registeredPacks } from './data-packs.js';
export type { StackedPack } from './loading/data-files.js';
export { type LoadedData, loadData } from './loading/load-data.js';
export { dataOf } from './loading/server-data.js';
export { DataReloader } from './reloading/data-reloader.js';
export { sendTagsByName } from './tags/client-tags.js';
