export { peekAttachments } from './attachment-target.js';
export type { ChunkContents, ChunkSave, SavedEntity } from './saving/chunk-save.js';
export { type CopyPlayerResult, type CopyPlayersOptions, copyPlayers } from './saving/copy-players.js';
export { MemoryStore } from './saving/memory-store.js';
export type { PlayerSave } from './saving/player-save.js';
export type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from './saving/save-store.js';
export { ServerSaves, type ServerSavesOptions } from './saving/server-saves.js';
export { describeAttachmentSync } from './sync/client-sync.js';
