// What Twill's own hosts share. It is no public API: it changes with them, in any release.
export { addBuiltInCommands } from './managed/built-in-commands.js';
export { ChunkBlocks } from './managed/chunk-blocks.js';
export { ManagedChunk } from './managed/managed-chunk.js';
export { ManagedEntity } from './managed/managed-entity.js';
export { ManagedPlayer } from './managed/managed-player.js';
export { checkViewDistance, ManagedServer, type ManagedSettings } from './managed/managed-server.js';
export { ManagedWorld } from './managed/managed-world.js';
export { objectionToName, Presence } from './managed/presence.js';
export type { EntityData } from './managed/saves.js';
export { flatTerrain } from './managed/terrain.js';
export type { Tracked } from './managed/tracker.js';
export { checkPoint } from './managed/travel.js';
