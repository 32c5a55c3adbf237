import { messageOf, report } from '@twillmc/core';
import { decodeText } from '@twillmc/core/text';
import { type GameProfile, type MinecraftServer, ServerLifecycleEvents, ServerPlayerEvents } from '@twillmc/game';
import { addGameNames, profileLookup } from '@twillmc/game/internal';
import type { ManagedServer } from '../managed-server.js';

const FILE = 'usercache.json';
const MAX_ENTRIES = 10_000;
const MONTH = 30 * 24 * 60 * 60 * 1000;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const caches = new WeakMap<MinecraftServer, UserCache>();

function isProfile(entry: unknown): entry is GameProfile {
  const { name, uuid } = (entry ?? {}) as Record<string, unknown>;
  return typeof name === 'string' && typeof uuid === 'string' && UUID.test(uuid);
}

/**
 * The names and uuids of those who have played, in the game's file, so that commands can name them when they are away.
 */
class UserCache {
  readonly #server: ManagedServer;
  /**
   * Newest first, with whatever else the file had. It is `undefined` if that could not be read, and is then left alone.
   */
  #entries: unknown[] | undefined;
  #saving: Promise<void> | undefined;
  #changed = false;

  constructor(server: ManagedServer) {
    this.#server = server;
    addGameNames(server, { listProfiles: () => this.profiles });
  }

  get profiles(): GameProfile[] {
    return (this.#entries ?? []).filter(isProfile).map(({ name, uuid }) => ({ name, uuid: uuid.toLowerCase() }));
  }

  async load(): Promise<void> {
    try {
      const bytes = await this.#server.files.read(FILE);
      const entries = JSON.parse((bytes && decodeText(bytes, FILE).trim()) || '[]');
      if (!Array.isArray(entries)) throw new Error('It is not a list');
      this.#entries = entries;
    } catch (cause) {
      if (profileLookup.isUsed)
        this.#report('Commands cannot name players who are away until this file is deleted or mended', cause);
    }
  }

  remember({ name, uuid }: GameProfile): void {
    const isSame = (entry: unknown): boolean => isProfile(entry) && entry.uuid === uuid && entry.name === name;
    if (!this.#entries || this.#entries.some(isSame)) return;
    // A player has changed their name, or a name its player.
    const isStale = (entry: unknown): boolean =>
      isProfile(entry) && (entry.uuid.toLowerCase() === uuid || entry.name.toLowerCase() === name.toLowerCase());
    // The game asks Mojang again after this time.
    const expiresOn = `${new Date(Date.now() + MONTH).toISOString().slice(0, 19).replace('T', ' ')} +0000`;
    const others = this.#entries.filter((entry) => !isStale(entry));
    this.#entries = [{ name, uuid, expiresOn }, ...others].slice(0, MAX_ENTRIES);
    this.#changed = true;
    if (this.#saving || !profileLookup.isUsed) return;
    this.#saving = this.#save();
    this.#server.waitFor(this.#saving);
  }

  async #save(): Promise<void> {
    while (this.#changed) {
      this.#changed = false;
      await this.#server.files
        .write(FILE, JSON.stringify(this.#entries))
        .catch((cause) => this.#report('The names of new players could not be saved', cause));
    }
    this.#saving = undefined;
  }

  #report(what: string, cause: unknown): void {
    const file = this.#server.files.describe(FILE);
    report({ code: 'USER_CACHE_FAILED', file, message: `${what}: ${messageOf(cause)}` });
  }
}

/** Has the caches follow their servers. Call it once. */
export function listenForPlayerNames(): void {
  ServerLifecycleEvents.SERVER_STARTING.register((server) => caches.get(server)?.load());
  ServerPlayerEvents.JOIN.register((player) => caches.get(player.server)?.remember(player));
}

/** Lets a server's commands name everyone who has played on it. */
export function addUserCache(server: ManagedServer): void {
  caches.set(server, new UserCache(server));
}
