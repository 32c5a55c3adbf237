import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { ChunkPos, type Vec3 } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { ServerPlayerEvents } from '../events/server-player-events.js';
import { ServerHost } from '../hosting/server-host.js';
import type { Inventory } from '../items/inventory.js';
import { ItemStack } from '../items/item-stack.js';
import type { ChunkHold } from './chunk-loader.js';
import type { ManagedPlayer } from './managed-player.js';
import type { ManagedServer } from './managed-server.js';
import type { ManagedWorld } from './managed-world.js';
import type { SavedPlayer } from './saves.js';

/** What a stay needs of networking's `ServerConnection`. */
interface PlayConnection {
  initPlay(player: ServerPlayerEntity): void;
  join(): void;
  setPlayer(player: ServerPlayerEntity): void;
}

function spawnPoint({ spawnPos }: ManagedWorld): Vec3 {
  return { x: spawnPos.x + 0.5, y: spawnPos.y, z: spawnPos.z + 0.5 };
}

function moveStacks(from: Inventory, to: Inventory): void {
  for (let slot = 0; slot < from.size; slot++) {
    to.setStackNoMarkDirty(slot, from.getStack(slot));
    from.setStackNoMarkDirty(slot, ItemStack.EMPTY);
  }
}

/** Why a name that nobody has checked online cannot join, if it cannot. */
export function objectionToName(name: string): string | undefined {
  return /^\w{1,16}$/.test(name) ? undefined : 'A name has 1 to 16 letters, digits or underscores';
}

/** One stay of a player in the game: from loading their data, through respawns, to saving it. */
export abstract class Presence<Player extends ManagedPlayer> {
  readonly #connection: PlayConnection;
  readonly #save: SavedPlayer;
  readonly #start: { world: ManagedWorld; pos: Vec3; hold: ChunkHold };
  #player: Player | undefined;

  constructor(server: ManagedServer, connection: PlayConnection, save: SavedPlayer) {
    this.#connection = connection;
    this.#save = save;
    const { location } = save;
    const lastWorld = server.worlds.find(({ id }) => id === location?.world);
    const world = lastWorld ?? server.worlds[0];
    const pos = lastWorld && location ? location.pos : spawnPoint(world);
    this.#start = { world, pos, hold: world.loader.hold(ChunkPos.containing(pos)) };
  }

  /** Resolves when the chunk that they start in is loaded. */
  get ready(): Promise<unknown> {
    return this.#start.hold.loaded;
  }

  /** Their player object, once they have entered. */
  get player(): Player | undefined {
    return this.#player;
  }

  /** Makes their player object, at first and for each respawn. `player` is still the one before it. */
  protected abstract createPlayer(id: number, world: ManagedWorld, pos: Vec3): Player;

  /** Reads the host's own part of their saved data. */
  protected abstract readTags(player: Player, data: NbtCompound): void;

  /** The host's own part of their saved data. */
  protected abstract writeTags(player: Player): Record<string, NbtElement>;

  /** Puts them into the game. */
  enter(): void {
    const { world, pos, hold } = this.#start;
    const { data, location } = this.#save;
    const player = this.createPlayer(world.server.nextEntityId(), world, pos);
    this.#player = player;
    player.permissionLevel = world.server.defaultPermissionLevel;
    player.yaw = location?.yaw ?? 0;
    player.pitch = location?.pitch ?? 0;
    player.alive = Nbt.get(data, 'Health', 'float')?.value !== 0;
    this.readTags(player, data);
    this.#save.restore(player, (current) => this.writeTags(current as Player));
    player.sendWorld(true);
    this.#connection.initPlay(player);
    this.#add(player);
    hold.release();
    this.#connection.join();
    if (!player.removed) ServerPlayerEvents.JOIN.invoker()(player);
  }

  /** Takes them out of the game, if they are in it, and saves them. */
  leave(): void {
    const player = this.#player;
    if (player) {
      ServerPlayerEvents.LEAVE.invoker()(player);
      player.stopTracking();
      ServerHost.removePlayer(player);
    }
    this.#start.hold.release();
    this.#save.close();
  }

  /** Replaces them by a new player at the spawn, if they are dead. */
  respawn(): void {
    const old = this.#player;
    if (!old || old.alive) return;
    const [world] = old.world.server.worlds;
    const { creative, permissionLevel } = old;
    old.stopTracking();
    ServerHost.removePlayer(old);

    const player = this.createPlayer(old.id, world, spawnPoint(world));
    this.#player = player;
    Object.assign(player, { creative, permissionLevel });
    // As under the game rule keepInventory. The old object is emptied, so that a mod which kept it cannot copy items.
    moveStacks(old.inventory, player.inventory);
    moveStacks(old.inventory.cursor, player.inventory.cursor);
    player.inventory.selectedSlot = old.inventory.selectedSlot;
    this.#connection.setPlayer(player);
    ServerPlayerEvents.COPY_FROM.invoker()(old, player, false);
    this.#save.setPlayer(player);
    player.sendWorld(false);
    this.#add(player);
    ServerPlayerEvents.AFTER_RESPAWN.invoker()(old, player, false);
  }

  #add(player: Player): void {
    player.moveTo(player.pos);
    ServerHost.addPlayer(player);
  }
}
