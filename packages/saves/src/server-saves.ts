import { Nbt, type NbtCompound } from '@twillmc/codec';
import { ChunkPos, installOnce, messageOf, report, TwillError } from '@twillmc/core';
import { type Chunk, type GameProfile, type MinecraftServer, ServerEntity, type ServerWorld } from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import { commitPoints } from './commits/commit-point.js';
import { Committer } from './commits/committer.js';
import { SaveQueue } from './commits/save-queue.js';
import type { SaveRecord } from './commits/save-record.js';
import { CHUNK_FORMAT, ChunkSave, FORMAT_KEY } from './records/chunk-save.js';
import { checkDatabaseMark, DATABASE_KEY } from './records/database-mark.js';
import { readGameRules, writeGameRules } from './records/game-rules-tag.js';
import { LoadedTag } from './records/loaded-tag.js';
import { type PlayerFormReader, unchangedForm, withAdoptedPlayer } from './records/player-form.js';
import { PlayerSave } from './records/player-save.js';
import { captureExtensions, readExtensions } from './records/record-extension.js';
import { describeKey, type OpenSaveOptions, type SaveKey, type SaveStore } from './stores/save-store.js';

const DATA_VERSIONS: Readonly<Record<string, number>> = {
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

/** For each saved object, the function that marks its record dirty. */
const dirtyCallbacks = new WeakMap<object, () => void>();

const watchForChanges = /* @__PURE__ */ installOnce(() => {
  HostEvents.MARKED_DIRTY.register((target) => {
    const markRecordDirty = dirtyCallbacks.get(target);
    if (markRecordDirty) markRecordDirty();
    else if (target instanceof ServerEntity && target.type !== 'minecraft:player')
      target.world.getChunk(ChunkPos.containing(target.pos))?.markDirty();
  });
});

/**
 * The saved data of one server, for its host: it restores objects as they load, and saves each within five seconds of
 * its `markDirty`, together with all else that has changed. Hosts make the subclass in `@twillmc/attachments/host`, which
 * adds attachments.
 *
 * @example
 * const saves = new ServerSaves(server, { store: new MemoryStore() });
 * await saves.load();
 * // Open a chunk as it loads, and a player as they join. When the server stops:
 * await saves.close();
 */
export class ServerSaves {
  /** @internal The engine sets this, since it knows the game's versions. */
  readPlayerForm: PlayerFormReader = unchangedForm;
  readonly #server: MinecraftServer;
  readonly #options: ServerSavesOptions;
  readonly #committer: Committer;
  readonly #queue: SaveQueue;

  /** @throws `INVALID_ARGUMENT` if `share` is neither `attachments` nor `player`. */
  constructor(server: MinecraftServer, options: ServerSavesOptions) {
    const { store, playerStore, share = 'attachments' } = options;
    if (share !== 'attachments' && share !== 'player')
      throw new TwillError('INVALID_ARGUMENT', `What is shared is "attachments" or "player", not ${share}`);
    this.#committer = new Committer(store, playerStore);
    this.#queue = new SaveQueue(this.#committer, store);
    this.#server = server;
    this.#options = options;
    watchForChanges();
  }

  /** @internal Whether changes are saved by themselves. If not, they wait for `flush` or `close`. */
  get autosave(): boolean {
    return this.#queue.autosave;
  }

  /** @internal */
  set autosave(enabled: boolean) {
    this.#queue.autosave = enabled;
  }

  /**
   * Restores the game rules, and the attachments of the server and of its worlds. Call it first.
   *
   * @throws `STORE_REQUIRED` if the world cannot be run without the database that it was last run with.
   * @throws `INVALID_ARGUMENT` if `share` is `player`, and there is no `playerStore`.
   * @throws `UNSUPPORTED_FORMAT` if a later release of Twill wrote the game rules.
   */
  async load(): Promise<void> {
    if (this.#options.share === 'player' && !this.#options.playerStore)
      throw new TwillError('INVALID_ARGUMENT', 'Sharing the whole player needs a store to share them through');
    await this.#committer.begin();
    await this.#loadDataFile({ kind: 'server' }, this.#server);
    for (const world of this.#server.worlds) await this.#loadDataFile({ kind: 'world', world: world.id }, world);
  }

  /**
   * Reads a chunk's data.
   *
   * @param signal - Ends the wait for the chunk's previous save.
   * @param importChunk - Returns the data of a chunk that the store does not have, such as one from the game's own files.
   * @throws `UNSUPPORTED_FORMAT` if a later release of Twill wrote the chunk.
   */
  async openChunk(
    chunk: Chunk<ServerWorld>,
    signal?: AbortSignal,
    importChunk?: () => Promise<NbtCompound | undefined>,
  ): Promise<ChunkSave> {
    const key: SaveKey = { kind: 'chunk', world: chunk.world.id, pos: chunk.pos };
    const record = await this.#queue.open(this.#options.store, key, { signal });
    try {
      const data = record.data ?? (await importChunk?.());
      const format = (data && Nbt.get(data, FORMAT_KEY, 'int')?.value) ?? CHUNK_FORMAT;
      if (format > CHUNK_FORMAT) {
        const message = `The ${describeKey(key)} has format ${format}, from a later release of Twill`;
        throw new TwillError('UNSUPPORTED_FORMAT', message);
      }
      dirtyCallbacks.set(chunk, () => record.markDirty());
      return new ChunkSave(chunk, record, data);
    } catch (error) {
      await record.abandon();
      throw error;
    }
  }

  /**
   * Reads a player's data, after waiting up to 25 s for its last owner to save it. Call it during configuration.
   * If it rejects, the player must be turned away; `onLost` must disconnect them.
   *
   * @throws `LOAD_FAILED` if the data cannot be read, the wait runs out, or `signal` aborts.
   */
  async openPlayer({ name, uuid }: GameProfile, { signal, onLost }: OpenSaveOptions = {}): Promise<PlayerSave> {
    const { store, playerStore, share } = this.#options;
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
      local = await this.#queue.open(store, { kind: 'player', uuid }, options);
      const form = this.readPlayerForm(local.data, name);
      local.translate(withAdoptedPlayer(form.tags, form), form.toRecord);
      const record = playerStore && (await this.#queue.open(playerStore, { kind: 'player', uuid }, options));
      const shared = record && { record, isWhole: share === 'player' };
      if (shared?.isWhole) shared.record.translate(withAdoptedPlayer(shared.record.data, form));
      return new PlayerSave(name, local, shared, (player, markDirty) => dirtyCallbacks.set(player, markDirty));
    } catch (cause) {
      await local?.abandon();
      throw new TwillError('LOAD_FAILED', `The data of ${name} could not be loaded: ${messageOf(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  /**
   * Resolves once every change made before the call is durable.
   *
   * @throws `SAVE_FAILED` if one could not be saved.
   */
  flush(): Promise<void> {
    return this.#queue.flush();
  }

  /**
   * Flushes, and then closes the store, even if flushing fails.
   *
   * @throws `SAVE_FAILED` if a change could not be saved.
   */
  close(): Promise<void> {
    return this.#queue.close().finally(() => this.#options.store.close());
  }

  #noteDatabase(root: LoadedTag, record: SaveRecord): void {
    const { playerStore, share = 'attachments' } = this.#options;
    const database = playerStore && commitPoints.get(playerStore);
    // Whether another kind of store has the players cannot be told.
    if (playerStore && !database) return;
    const mark = checkDatabaseMark(root.tag, database && { name: database.name, share });
    const saved = Nbt.get(root.tag, DATABASE_KEY);
    if (!mark || (saved && Nbt.equals(mark, saved))) return;
    root.tag = root.with({ [DATABASE_KEY]: mark });
    record.markDirty();
  }

  async #loadDataFile(key: SaveKey, holder: MinecraftServer | ServerWorld): Promise<void> {
    const record = await this.#queue.open(this.#options.store, key);
    const root = new LoadedTag(record.data, describeKey(key));
    const found = Nbt.get(root.tag, 'data') ?? Nbt.compound({});
    if (found.type !== 'compound') root.setAside('data', found, 'It is not a compound');
    const data = found.type === 'compound' ? found : Nbt.compound({});
    const DataVersion = Nbt.get(root.tag, 'DataVersion') ?? Nbt.int(DATA_VERSIONS[this.#server.minecraftVersion] ?? 0);
    if (key.kind === 'server') this.#noteDatabase(root, record);
    const gameRules = key.kind === 'server' ? this.#server.gameRules : undefined;
    if (gameRules) readGameRules(root, gameRules);
    readExtensions(holder, data);
    record.bind(() => {
      const addExtensions = captureExtensions(holder);
      const rules = gameRules && writeGameRules(root, gameRules);
      return () => root.with({ data: addExtensions(data), DataVersion, ...rules });
    });
    dirtyCallbacks.set(holder, () => record.markDirty());
  }
}
