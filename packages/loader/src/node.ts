export { type FindModsOptions, findInstalledMods, findMods } from './node/find-mods.js';
