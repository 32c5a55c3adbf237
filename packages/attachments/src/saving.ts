import type { MinecraftServer } from '@twillmc/game';
import { ServerSaves as PlainSaves, type ServerSavesOptions } from '@twillmc/saves';
import { addRecordExtension, type RecordExtension } from '@twillmc/saves/internal';
import { captureAttachments, readAttachments } from './attachment-nbt.js';
import { installCopyOnRespawn } from './respawn.js';

const ATTACHMENTS: RecordExtension = { read: readAttachments, capture: captureAttachments };

/** The `ServerSaves` of `@twillmc/saves`, for a server whose objects have attachments. */
export class ServerSaves extends PlainSaves {
  constructor(server: MinecraftServer, options: ServerSavesOptions) {
    super(server, options);
    addRecordExtension(ATTACHMENTS);
    // Even with no mod loaded, the entries of absent ones must follow a player through a respawn.
    installCopyOnRespawn();
  }
}
