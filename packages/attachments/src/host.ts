export { peekAttachments } from './attachment-target.js';
export type { ChunkContents, ChunkSave, SavedEntity } from './saving/chunk-save.js';
export { type CopyOptions, type CopyResult, copyPlayers } from './saving/copy-players.js';
export { MemoryStore } from './saving/memory-store.js';
export type { PlayerSave } from './saving/player-save.js';
export type { OpenOptions, SaveHandle, SaveKey, SaveStore } from './saving/save-store.js';
export { type SaveOptions, ServerSaves } from './saving/server-saves.js';
export { describeAttachmentSync } from './sync/client-sync.js';
