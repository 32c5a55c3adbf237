import { Nbt, type NbtCompound } from '@twillmc/codec';
import { ChunkPos, installOnce, messageOf, report, TwillError } from '@twillmc/core';
import { type Chunk, type GameProfile, type MinecraftServer, ServerEntity, type ServerWorld } from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import type { MinecraftVersion } from '@twillmc/networking';
import { readAttachments, writeAttachments } from '../attachment-nbt.js';
import { installCopyOnRespawn } from '../respawn.js';
import { CHUNK_FORMAT, ChunkSave, FORMAT_KEY } from './chunk-save.js';
import { LoadedTag } from './game-nbt.js';
import { PlayerSave } from './player-save.js';
import { SaveQueue, type SaveRecord } from './save-queue.js';
import { describeKey, type OpenSaveOptions, type SaveKey, type SaveStore } from './save-store.js';

const DATA_VERSIONS: Readonly<Record<MinecraftVersion, number>> = {
  '1.21.1': 3955,
  '1.21.4': 4189,
  '1.21.11': 4671,
  '26.1': 4786,
};
const JOIN_TIMEOUT = 25_000;

/** Where a server keeps its data. */
export interface ServerSavesOptions {
  readonly store: SaveStore;
  /** Takes over the players' attachments, so that several servers can share them. Its owner closes it. */
  readonly playerStore?: SaveStore;
  /** What of a player is in `playerStore`: their `attachments`, the default, or the whole `player`, with inventory, health and experience. */
  readonly share?: 'attachments' | 'player';
}

const markers = new WeakMap<object, () => void>();

const watchForChanges = /* @__PURE__ */ installOnce(() => {
  HostEvents.MARKED_DIRTY.register((target) => {
    const marker = markers.get(target);
    if (marker) marker();
    else if (target instanceof ServerEntity && target.type !== 'minecraft:player')
      target.world.getChunk(ChunkPos.containing(target.pos))?.markDirty();
  });
});

/**
 * The saved data of one server, for its host: it restores objects as they load, and saves each within five seconds of
 * its `markDirty`.
 */
export class ServerSaves {
  readonly #server: MinecraftServer;
  readonly #options: ServerSavesOptions;
  readonly #queue = new SaveQueue();

  constructor(server: MinecraftServer, options: ServerSavesOptions) {
    this.#server = server;
    this.#options = options;
    watchForChanges();
    // Even with no mod loaded, the entries of absent ones must follow a player through a respawn.
    installCopyOnRespawn();
  }

  /** Restores the attachments of the server and of its worlds. */
  async load(): Promise<void> {
    await this.#loadDataFile({ kind: 'server' }, this.#server);
    for (const world of this.#server.worlds) await this.#loadDataFile({ kind: 'world', world: world.id }, world);
  }

  /**
   * Reads a chunk's data. Rejects with `UNSUPPORTED_FORMAT` if a later release wrote it.
   *
   * @param importChunk Gives the data of a chunk that the store does not have, such as one from the game's own files.
   */
  async openChunk(
    chunk: Chunk<ServerWorld>,
    signal?: AbortSignal,
    importChunk?: () => Promise<NbtCompound | undefined>,
  ): Promise<ChunkSave> {
    const key: SaveKey = { kind: 'chunk', world: chunk.world.id, pos: chunk.pos };
    const record = await this.#open(this.#options.store, key, { signal });
    try {
      const data = record.data ?? (await importChunk?.());
      const format = (data && Nbt.get(data, FORMAT_KEY, 'int')?.value) ?? CHUNK_FORMAT;
      if (format > CHUNK_FORMAT) {
        const message = `The ${describeKey(key)} has format ${format}, from a later release of Twill`;
        throw new TwillError('UNSUPPORTED_FORMAT', message);
      }
      markers.set(chunk, () => record.markDirty());
      return new ChunkSave(chunk, record, data);
    } catch (error) {
      await record.release();
      throw error;
    }
  }

  /**
   * Reads a player's data, after waiting up to 25 s for its last owner to save it. Call it during configuration.
   * If it rejects, the player must be turned away; `onLost` must disconnect them.
   */
  async openPlayer({ name, uuid }: GameProfile, { signal, onLost }: OpenSaveOptions = {}): Promise<PlayerSave> {
    const { store, playerStore } = this.#options;
    const waiting = new AbortController();
    const abort = (): void => waiting.abort(signal?.reason);
    const timer = setTimeout(
      () => waiting.abort(new Error(`Its last owner has not saved it within ${JOIN_TIMEOUT / 1000} s`)),
      JOIN_TIMEOUT,
    );
    signal?.addEventListener('abort', abort);
    const options: OpenSaveOptions = {
      signal: waiting.signal,
      onLost(reason) {
        report({
          code: 'LEASE_LOST',
          message: `${name} is disconnected, because their data can no longer be saved. ${reason.message}`,
        });
        onLost?.(reason);
      },
    };
    let local: SaveRecord | undefined;
    try {
      signal?.throwIfAborted();
      local = await this.#open(store, { kind: 'player', uuid }, options);
      const shared = playerStore && (await this.#open(playerStore, { kind: 'player', uuid }, options));
      return new PlayerSave(name, local, shared, (player, markDirty) => markers.set(player, markDirty));
    } catch (cause) {
      await local?.release();
      throw new TwillError('LOAD_FAILED', `The data of ${name} could not be loaded: ${messageOf(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Resolves once every change made before the call is durable. Rejects with `SAVE_FAILED` if one is not. */
  flush(): Promise<void> {
    return this.#queue.flush();
  }

  /** Flushes and closes the store, the latter even if the former fails. */
  close(): Promise<void> {
    return this.#queue.close().finally(() => this.#options.store.close());
  }

  async #open(store: SaveStore, key: SaveKey, options?: OpenSaveOptions): Promise<SaveRecord> {
    return this.#queue.add(key, await store.open(key, options));
  }

  async #loadDataFile(key: SaveKey, holder: MinecraftServer | ServerWorld): Promise<void> {
    const record = await this.#open(this.#options.store, key);
    const root = new LoadedTag(record.data, describeKey(key));
    const found = Nbt.get(root.tag, 'data') ?? Nbt.compound({});
    if (found.type !== 'compound') root.setAside('data', found, 'It is not a compound');
    const data = found.type === 'compound' ? found : Nbt.compound({});
    const DataVersion =
      Nbt.get(root.tag, 'DataVersion') ?? Nbt.int(DATA_VERSIONS[this.#server.minecraftVersion as MinecraftVersion]);
    readAttachments(holder, data);
    record.bind(() => root.with({ data: writeAttachments(holder, data), DataVersion }));
    markers.set(holder, () => record.markDirty());
  }
}
