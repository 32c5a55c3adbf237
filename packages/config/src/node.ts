export { checkConfigFile, checkConfigFolder, checkConfigNames } from './node/check-config.js';
export { type ConfigExceptionHandler, ConfigManager } from './node/config-manager.js';
export { FolderConfigStorage, type FolderConfigStorageOptions } from './node/folder-storage.js';
