import type { PlayerSave } from '@twillmc/attachments/host';
import { Nbt, type NbtElement } from '@twillmc/codec';
import { ChunkPos, type Vec3 } from '@twillmc/core';
import { type ServerPlayerEntity, ServerPlayerEvents } from '@twillmc/game';
import { ServerHost } from '@twillmc/game/host';
import type { Handlers, Serverbound } from '../protocol.js';
import type { ChunkHold } from './chunk-loader.js';
import { playHandlers } from './play-handlers.js';
import type { SandboxGame } from './sandbox-game.js';
import { SandboxPlayer } from './sandbox-player.js';
import type { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';

function spawnPoint({ spawnPos }: SandboxWorld): Vec3 {
  return { x: spawnPos.x + 0.5, y: spawnPos.y, z: spawnPos.z + 0.5 };
}

function hostTags({ alive, creative }: ServerPlayerEntity): Record<string, NbtElement> {
  return { Health: Nbt.float(alive ? 20 : 0), playerGameType: Nbt.int(creative ? 1 : 0) };
}

/** One stay of a player in the game: from loading their data, through respawns, to saving it. */
export class Presence {
  /** What their packets do. There are none until they have entered. */
  handlers: Handlers<Serverbound> = {};
  readonly #session: Session;
  readonly #save: PlayerSave;
  readonly #start: { world: SandboxWorld; pos: Vec3; hold: ChunkHold };
  #player: SandboxPlayer | undefined;

  constructor(game: SandboxGame, session: Session, save: PlayerSave) {
    this.#session = session;
    this.#save = save;
    const { location } = save;
    const lastWorld = game.worlds.find(({ id }) => id === location?.world);
    const world = lastWorld ?? game.worlds[0];
    const pos = lastWorld && location ? location.pos : spawnPoint(world);
    this.#start = { world, pos, hold: world.loader.hold(ChunkPos.containing(pos)) };
  }

  /** Resolves when the chunk that they start in is loaded. */
  get ready(): Promise<unknown> {
    return this.#start.hold.loaded;
  }

  /** Puts them into the game. */
  enter(): void {
    const { world, pos, hold } = this.#start;
    const { connection } = this.#session;
    const { data, location } = this.#save;
    const player = new SandboxPlayer(this.#session, world.server.nextEntityId(), world, pos);
    player.yaw = location?.yaw ?? 0;
    player.pitch = location?.pitch ?? 0;
    player.alive = Nbt.get(data, 'Health', 'float')?.value !== 0;
    player.creative = Nbt.get(data, 'playerGameType', 'int')?.value === 1;
    this.#save.restore(player, hostTags);
    player.sendWorld(true);
    connection.initPlay(player);
    this.#add(player);
    hold.release();
    connection.join();
    if (!player.removed) ServerPlayerEvents.JOIN.invoker()(player);
  }

  /** Takes them out of the game, if they are in it, and saves them. */
  leave(): void {
    const player = this.#player;
    this.handlers = {};
    if (player) {
      ServerPlayerEvents.LEAVE.invoker()(player);
      player.stopTracking();
      ServerHost.removePlayer(player);
    }
    this.#start.hold.release();
    this.#save.close();
  }

  #add(player: SandboxPlayer): void {
    this.#player = player;
    this.handlers = playHandlers(player, () => this.#respawn(player));
    player.moveTo(player.pos);
    ServerHost.addPlayer(player);
  }

  #respawn(old: SandboxPlayer): void {
    const [world] = old.world.server.worlds;
    old.stopTracking();
    ServerHost.removePlayer(old);

    const player = new SandboxPlayer(this.#session, old.id, world, spawnPoint(world));
    Object.assign(player, { creative: old.creative, permissionLevel: old.permissionLevel, epoch: old.epoch + 1 });
    // As under the game rule keepInventory. The old object is emptied, so that a mod which kept it cannot copy items.
    for (const [from, to] of [
      [old.inventory, player.inventory],
      [old.inventory.cursor, player.inventory.cursor],
    ] as const) {
      for (const [slot, stack] of [...from].entries()) {
        to.setStackNoMarkDirty(slot, stack);
        from.setStackNoMarkDirty(slot, stack.withCount(0));
      }
    }
    player.inventory.selectedSlot = old.inventory.selectedSlot;
    this.#session.connection.setPlayer(player);
    ServerPlayerEvents.COPY_FROM.invoker()(old, player, false);
    this.#save.setPlayer(player);
    player.sendWorld(false);
    this.#add(player);
    ServerPlayerEvents.AFTER_RESPAWN.invoker()(old, player, false);
  }
}
