export type { ConfigStorage } from './files/storage.js';
export { BrowserConfigStorage, MemoryConfigStorage } from './files/text-storage.js';
export { ConfigHost, type ConfigHostOptions, type ConfigOverrides } from './state/config-host.js';
