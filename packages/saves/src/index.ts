export type { ChunkContents, ChunkSave, SavedEntity } from './records/chunk-save.js';
export type { PlayerSave } from './records/player-save.js';
export { ServerSaves, type ServerSavesOptions } from './server-saves.js';
export { MemoryStore } from './stores/memory-store.js';
export type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from './stores/save-store.js';
