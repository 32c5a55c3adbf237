import type { Identifier, Vec3 } from '@twillmc/core';
import { type ItemStack, ServerEntity, type ServerWorld } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import type { SavedEntity } from '@twillmc/saves';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedChunk } from './managed-chunk.js';
import type { ManagedWorld } from './managed-world.js';
import { travel } from './travel.js';

const ITEM_LIFE_TICKS = 6000;

/** The health of a player or a mob that is unhurt. */
export const FULL_HEALTH = 20;

/** What an entity is made from. */
export type EntityData = SavedEntity;

/** An entity of a managed server that is not a player. Where there is physics it falls. There is no AI. */
export class ManagedEntity extends ServerEntity {
  declare readonly watchers: ReadonlySet<ManagedPlayer>;
  readonly id: number;
  readonly uuid: string;
  readonly type: Identifier;
  readonly name = undefined;
  world: ManagedWorld;
  /** The chunk that it is in, while it is in a world. */
  chunk: ManagedChunk | undefined;
  pos: Vec3;
  /** In blocks a second. Call `wake` after changing it. */
  velocity: { x: number; y: number; z: number } = { x: 0, y: 0, z: 0 };
  health: number = FULL_HEALTH;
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

  /** Whether a blow harms it. */
  get canBeHurt(): boolean {
    return !this.stack;
  }

  /** Takes health from it, and kills it when none is left. A negative amount heals. */
  damage(amount: number): void {
    this.health -= amount;
    if (this.health <= 0) this.kill();
  }

  /** Has physics look at it again. An entity at rest costs a tick nothing. */
  wake(): void {
    const { server, moving } = this.world;
    if (server.hasPhysics && this.chunk && (this.stack || server.data.hasGravity(this.type))) moving.add(this);
  }

  /** Puts it into its world. Its chunk must be loaded. */
  enterWorld(): void {
    const { world } = this;
    world.server.entityUuids.add(this.uuid);
    world.tracker.placed(this);
    if (this.stack && world.server.hasPhysics) world.despawnTicks.set(this, world.server.ticks + ITEM_LIFE_TICKS);
    this.wake();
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
      this.wake();
      this.markDirty();
    });
  }

  #leaveWorld(forGood: boolean): void {
    if (this.removed) return;
    const { world } = this;
    world.server.entityUuids.delete(this.uuid);
    world.despawnTicks.delete(this);
    world.moving.delete(this);
    world.tracker.leaving(this, forGood);
    WorldHost.removeEntity(this);
  }
}
