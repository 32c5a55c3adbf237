export { browserStorage, type ConfigStorage, memoryStorage } from './files/storage.js';
export { ConfigHost, type ConfigHostOptions, type ConfigOverrides } from './state/config-host.js';
