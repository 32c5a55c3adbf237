export { type CheckModsOptions, checkMods, type ModCheck } from './check-mods.js';
export { type LoadedMods, type LoadModsOptions, loadMods } from './load-mods.js';
export type { EntrypointName, Environment, ModMetadata } from './metadata.js';
export {
  defineLazyMod,
  defineMod,
  type EntrypointImporter,
  type Mod,
  type ModContainer,
  type ModDefinition,
  type ModInitializer,
} from './mod.js';
export { ModLoader } from './mod-loader.js';
export type { FailedMod } from './mod-set.js';
export type { VersionRange } from './versions.js';
