export {
  type ChunkContents,
  type ChunkSave,
  MemoryStore,
  type OpenSaveOptions,
  type PlayerSave,
  type SavedEntity,
  type SaveHandle,
  type SaveKey,
  type SaveStore,
  type ServerSavesOptions,
} from '@twillmc/saves';
export { peekAttachments } from './attachment-target.js';
export { type CopyPlayerResult, type CopyPlayersOptions, copyPlayers } from './copy-players.js';
export { ServerSaves } from './saving.js';
export { describeAttachmentSync } from './sync/client-sync.js';
