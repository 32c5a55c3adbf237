export { type CheckPackOptions, checkPack, type PackCheck } from './check-pack.js';
export type { PackFilterPattern } from './filter-pattern.js';
export { JsonNode } from './json-node.js';
export { PackFileError } from './pack-file-error.js';
export type { FileContent, PackFiles } from './pack-files.js';
export { type FormatRange, PackFormat } from './pack-format.js';
export type { PackFilterEntry, PackMetadata, PackOverlay } from './pack-metadata.js';
export type { RgbaImage } from './png.js';
export { type ReloadContext, ResourceManagerHelper, type ResourceReloadListener } from './reload-listener.js';
export {
  ReloadableResourceManager,
  type ReloadableResourceManagerOptions,
  type ReloadOptions,
  type ReloadResult,
} from './reloadable-resource-manager.js';
export type { Resource } from './resource.js';
export { ResourceManager, type ResourceManagerOptions } from './resource-manager.js';
export { type PackCompatibility, ResourcePack } from './resource-pack.js';
export type { ResourceType } from './resource-type.js';
