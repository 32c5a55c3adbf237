export { registerHostCommand, replaceHostCommand } from './commands/command-manager.js';
export { ClientHost } from './hosting/client-host.js';
export { HostEvents } from './hosting/host-events.js';
export { MemoryFiles } from './hosting/server-files.js';
export { ServerHost } from './hosting/server-host.js';
export type { Terrain } from './hosting/terrain.js';
export { startTickLoop } from './hosting/tick-loop.js';
export { type Trackable, WorldHost } from './hosting/world-host.js';
