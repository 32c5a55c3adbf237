export { registerHostCommand, replaceHostCommand } from './commands/command-manager.js';
export { ClientHost } from './hosting/client-host.js';
export { MARKED_DIRTY } from './hosting/marked-dirty.js';
export { BYPASS_PLAYER_LIMIT } from './hosting/player-limit.js';
export { MemoryFiles } from './hosting/server-files.js';
export { AFTER_TICK, ServerHost } from './hosting/server-host.js';
export { startTickLoop } from './hosting/tick-loop.js';
export { type Trackable, WorldHost } from './hosting/world-host.js';
export type { Terrain } from './managed/terrain.js';
