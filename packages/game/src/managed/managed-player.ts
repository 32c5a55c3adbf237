import type { ChunkPos, Vec3 } from '@twillmc/core';
import { type DropOptions, type GameProfile, ServerPlayerEntity } from '../entities/server-player-entity.js';
import { ServerEntityWorldChangeEvents } from '../events/server-events.js';
import { ServerPlayerEvents } from '../events/server-player-events.js';
import { ServerHost } from '../hosting/server-host.js';
import { WorldHost } from '../hosting/world-host.js';
import type { ItemStack } from '../items/item-stack.js';
import { PlayerInventory } from '../items/player-inventory.js';
import type { ServerWorld } from '../world/server-world.js';
import type { ManagedChunk } from './managed-chunk.js';
import type { ManagedEntity } from './managed-entity.js';
import type { ManagedWorld } from './managed-world.js';
import { PlayerView } from './player-view.js';
import type { Tracked } from './tracker.js';
import { travel } from './travel.js';

const THROW_DISTANCE = 2;
const THROWN_PICKUP_DELAY = 40;

/** A player of a managed server. The host supplies the packets that tell their client of the game. */
export abstract class ManagedPlayer extends ServerPlayerEntity {
  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly inventory: PlayerInventory = new PlayerInventory(this);
  readonly view: PlayerView = new PlayerView(this);
  world: ManagedWorld;
  pos: Vec3;
  yaw = 0;
  pitch = 0;
  alive = true;

  constructor({ uuid, name }: GameProfile, id: number, world: ManagedWorld, pos: Vec3) {
    super();
    this.id = id;
    this.uuid = uuid;
    this.name = name;
    this.world = world;
    this.pos = pos;
  }

  /** How many chunks their client may be sent in this tick. */
  get chunkBudget(): number {
    return Number.POSITIVE_INFINITY;
  }

  /** Gives their client a new player object in their world, with its place and inventory. `alive` is `false` after a death. */
  abstract sendWorld(alive: boolean): void;
  /** The server has moved them within their world. */
  abstract sendPosition(): void;
  /** Shows them that they have died. */
  abstract sendDeath(): void;
  /** Sends the slots that have changed. It is called in every tick. */
  abstract sendInventory(): void;
  /** Gives their client a chunk. */
  abstract sendChunk(chunk: ManagedChunk): void;
  /** Takes a chunk from their client. */
  abstract forgetChunk(pos: ChunkPos): void;
  /** Gives their client an entity. */
  abstract sendEntity(entity: Tracked): void;
  /** Takes an entity from their client. */
  abstract forgetEntity(entity: Tracked): void;

  /** They have picked up `count` of an item entity, which is about to be removed. */
  collected(_item: ManagedEntity, _count: number): void {}

  kill(): void {
    if (!this.alive || this.removed) return;
    this.alive = false;
    this.markDirty();
    this.sendDeath();
    ServerPlayerEvents.AFTER_DEATH.invoker()(this);
  }

  dropItem(stack: ItemStack, { throwRandomly, retainOwnership }: DropOptions = {}): ManagedEntity {
    const angle = throwRandomly ? Math.random() * 2 * Math.PI : (this.yaw * Math.PI) / 180;
    const { x, y, z } = this.pos;
    const ahead = { x: x - Math.sin(angle) * THROW_DISTANCE, y, z: z + Math.cos(angle) * THROW_DISTANCE };
    const entity = this.world.dropStack(this.world.chunkAt(ahead) ? ahead : this.pos, stack);
    entity.collectableFrom = this.server.ticks + THROWN_PICKUP_DELAY;
    if (retainOwnership) entity.thrower = this.uuid;
    return entity;
  }

  teleport(pos: Vec3, world: ServerWorld = this.world): Promise<void> {
    return travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      if (destination === this.world) {
        this.moveTo(point);
        this.sendPosition();
      } else this.#changeWorld(destination, point);
      this.markDirty();
    });
  }

  /** Moves them within their world, to a place whose chunk is loaded. */
  moveTo(pos: Vec3): void {
    this.pos = pos;
    this.world.tracker.placed(this);
    this.view.recenter();
  }

  /** Ends all tracking by them and of them, ahead of leaving their world. */
  stopTracking(): void {
    this.view.clear();
    this.world.tracker.leaving(this, true);
  }

  #changeWorld(destination: ManagedWorld, pos: Vec3): void {
    const origin = this.world;
    this.stopTracking();
    ServerHost.leaveWorld(this);
    this.world = destination;
    this.pos = pos;
    this.sendWorld(true);
    this.moveTo(pos);
    WorldHost.addEntity(this);
    ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD.invoker()(this, origin, destination);
  }
}
