import { ChunkPos, messageOf, type Vec3 } from '@twillmc/core';
import { type Facing, type Inventory, ItemStack, ServerPlayerEvents, type WorldLocation } from '@twillmc/game';
import { ServerHost } from '@twillmc/game/host';
import { PlayerDisplays } from '@twillmc/game/internal';
import type { ServerConnection } from '@twillmc/networking/host';
import type { PlayerSave } from '@twillmc/saves';
import { startEffects } from '../living/effects.js';
import type { ManagedServer } from '../managed-server.js';
import { pickSpawn } from '../settings/spawn-radius.js';
import type { ChunkHold } from '../world/chunk-loader.js';
import type { ManagedWorld } from '../world/managed-world.js';
import { travel } from '../world/travel.js';
import type { ManagedPlayer } from './managed-player.js';
import { readPlayerTags, writePlayerTags } from './player-tags.js';

function spawnPoint(world: ManagedWorld): Vec3 {
  const { x, y, z } = pickSpawn(world);
  return { x: x + 0.5, y, z: z + 0.5 };
}

function moveStacks(from: Inventory, to: Inventory): void {
  for (let slot = 0; slot < from.size; slot++) {
    to.setStackNoMarkDirty(slot, from.getStack(slot));
    from.setStackNoMarkDirty(slot, ItemStack.EMPTY);
  }
}

/** One visit of a player to the game: from loading their data, through respawns, to saving it. */
export abstract class PlayerVisit<Player extends ManagedPlayer> {
  readonly #connection: ServerConnection;
  readonly #save: PlayerSave;
  readonly #start: { world: ManagedWorld; pos: Vec3; hold: ChunkHold };
  #player: Player | undefined;
  #isRespawning = false;
  #displays: PlayerDisplays | undefined;

  constructor(server: ManagedServer, connection: ServerConnection, save: PlayerSave) {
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

  /** Puts them into the game. */
  enter(): void {
    const { world, pos, hold } = this.#start;
    const { data, location } = this.#save;
    const player = this.createPlayer(world.server.nextEntityId(), world, pos);
    this.#player = player;
    player.permissionLevel = world.server.defaultPermissionLevel;
    player.yaw = location?.yaw ?? 0;
    player.pitch = location?.pitch ?? 0;
    readPlayerTags(player, data);
    if (world.server.settings.forceGameMode?.get()) player.mode = world.server.defaultGameMode;
    this.#save.restore(player, (current) => writePlayerTags(current as Player, data));
    this.#displays = this.#createDisplays(player);
    player.sendWorld(true);
    this.#connection.initPlay(player);
    this.#add(player);
    hold.release();
    for (const other of world.server.players) if (other.isHiddenFrom(player)) player.packets.sendListEntry(other);
    this.#connection.join();
    if (!player.removed) ServerPlayerEvents.JOIN.invoker()(player);
  }

  /** Takes them out of the game, if they are in it, and saves them. */
  leave(): void {
    const player = this.#player;
    if (player) {
      player.screens.leave();
      ServerPlayerEvents.LEAVE.invoker()(player);
      player.stopTracking();
      ServerHost.removePlayer(player);
      this.#displays?.close();
      player.hiding.close();
    }
    this.#start.hold.release();
    this.#save.close();
  }

  /** Replaces them by a new player at their spawn point, if they are dead: at once, if the chunk there is loaded. */
  respawn(): void {
    const old = this.#player;
    if (!old || old.alive || this.#isRespawning) return;
    const { server } = old.world;
    const [overworld] = server.worlds;
    const atWorldSpawn = (): WorldLocation => ({ world: overworld, pos: spawnPoint(overworld), yaw: 0, pitch: 0 });
    const respawnAt = ({ world, pos, yaw, pitch }: WorldLocation): Promise<void> =>
      travel(overworld, world, pos, (destination) => {
        this.#isRespawning = false;
        if (!old.removed) this.#replace(old, destination, pos, { yaw, pitch });
      });
    this.#isRespawning = true;
    const { spawnPoint: own } = old;
    // If the chunk of their own spawn point cannot be read, that has been reported, and the world's spawn is used.
    const respawnAtWorldSpawn = (): Promise<void> => respawnAt(atWorldSpawn());
    const respawning = own ? respawnAt(own).catch(respawnAtWorldSpawn) : respawnAtWorldSpawn();
    server.waitFor(respawning.catch((error) => old.disconnect(`You could not respawn: ${messageOf(error)}`)));
  }

  #replace(old: Player, world: ManagedWorld, pos: Vec3, facing: Facing): void {
    old.stopTracking();
    ServerHost.removePlayer(old);

    const player = this.createPlayer(old.id, world, pos);
    Object.assign(player, facing);
    this.#player = player;
    player.takeOver(old);
    this.#displays?.moveTo(player, player.packets);
    // Without the game rule keepInventory these were dropped. The old object is emptied, so that a mod which kept it cannot copy items.
    moveStacks(old.inventory, player.inventory);
    moveStacks(old.inventory.cursor, player.inventory.cursor);
    moveStacks(old.enderChestInventory, player.enderChestInventory);
    player.inventory.selectedSlot = old.inventory.selectedSlot;
    this.#connection.setPlayer(player);
    ServerPlayerEvents.COPY_FROM.invoker()(old, player, false);
    this.#save.setPlayer(player);
    player.sendWorld(false);
    this.#add(player);
    ServerPlayerEvents.AFTER_RESPAWN.invoker()(old, player, false);
  }

  #createDisplays(first: Player): PlayerDisplays {
    return new PlayerDisplays(first, first.packets, (name) => {
      const player = this.#player as Player;
      player.listName = name;
      for (const { packets } of player.world.server.players) packets.sendListEntry(player);
    });
  }

  #add(player: Player): void {
    player.respawn = () => this.respawn();
    player.noteAction();
    startEffects(player);
    player.moveTo(player.pos);
    ServerHost.addPlayer(player);
  }
}
