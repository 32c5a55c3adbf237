export { type FindOptions, findInstalledMods, findMods } from './node/find-mods.js';
