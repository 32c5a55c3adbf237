import type { Identifier, Vec3 } from '@twillmc/core';
import { ServerEntity } from '../entities/entity.js';
import { WorldHost } from '../hosting/world-host.js';
import type { ItemStack } from '../items/item-stack.js';
import type { ServerWorld } from '../world/server-world.js';
import type { ManagedWorld } from './managed-world.js';
import type { EntityData } from './saves.js';
import { travel } from './travel.js';

/** An entity of a managed server that is not a player. It stays where it is put, unless the host moves it. */
export class ManagedEntity extends ServerEntity {
  readonly id: number;
  readonly uuid: string;
  readonly type: Identifier;
  readonly name = undefined;
  world: ManagedWorld;
  pos: Vec3;
  yaw: number;
  pitch: number;
  stack: ItemStack | undefined;
  /** The tick from which players pick it up, if it is an item. */
  collectableFrom = 0;

  constructor(world: ManagedWorld, { uuid, type, pos, yaw, pitch, stack }: EntityData) {
    super();
    this.id = world.server.nextEntityId();
    this.uuid = uuid;
    this.type = type;
    this.world = world;
    this.pos = pos;
    this.yaw = yaw;
    this.pitch = pitch;
    this.stack = stack;
  }

  /** Puts it into its world. Its chunk must be loaded. */
  enterWorld(): void {
    const { world } = this;
    world.server.entityUuids.add(this.uuid);
    world.tracker.placed(this);
    if (this.stack) world.items.add(this);
    WorldHost.addEntity(this);
  }

  /** Takes it out of its world along with its chunk. */
  unload(): void {
    this.#leaveWorld(false);
  }

  kill(): void {
    this.#leaveWorld(true);
  }

  teleport(pos: Vec3, world: ServerWorld = this.world): Promise<void> {
    return travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      const sameWorld = destination === this.world;
      if (!sameWorld) this.#leaveWorld(true);
      this.world = destination;
      this.pos = point;
      if (sameWorld) destination.tracker.placed(this);
      else this.enterWorld();
      this.markDirty();
    });
  }

  #leaveWorld(forGood: boolean): void {
    if (this.removed) return;
    const { world } = this;
    world.server.entityUuids.delete(this.uuid);
    world.items.delete(this);
    world.tracker.leaving(this, forGood);
    WorldHost.removeEntity(this);
  }
}
